using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Shared.Routes;

/// <summary>What a call and its arguments show without being bound.</summary>
internal static class CallSyntax
{
    /// <summary>The expression without the parentheses and casts around it.</summary>
    public static ExpressionSyntax Unwrapped(this ExpressionSyntax expression) =>
        expression switch
        {
            ParenthesizedExpressionSyntax parenthesized => parenthesized.Expression.Unwrapped(),
            CastExpressionSyntax cast => cast.Expression.Unwrapped(),
            _ => expression,
        };

    public static string? CalledName(this InvocationExpressionSyntax call) =>
        call.Expression switch
        {
            MemberAccessExpressionSyntax access => access.Name.Identifier.ValueText,
            MemberBindingExpressionSyntax conditional => conditional.Name.Identifier.ValueText,
            SimpleNameSyntax name => name.Identifier.ValueText,
            _ => null,
        };

    /// <summary>Whether the expression is the argument of <c>nameof</c>, which calls nothing.</summary>
    public static bool IsOnlyNamed(this SyntaxNode expression) =>
        expression.Parent is ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call }
        && call.Expression is IdentifierNameSyntax { Identifier.Text: "nameof" };
}
