using AuditGen.Analyzers.SecretsInLogs.Flow;
using AuditGen.Shared.Secrets;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.SecretsInLogs.Screens;

/// <summary>Tells by syntax the uses of an object that may turn it into text from those that cannot.</summary>
internal static class ObjectUses
{
    /// <param name="use">The object's name, or <c>this</c>.</param>
    /// <param name="scope">The type that the name stands in.</param>
    public static bool MayPrint(SyntaxNode use, INamedTypeSymbol scope) =>
        use.Parent switch
        {
            MemberAccessExpressionSyntax access when access.Expression == use => IsToString(access.Name),
            ConditionalAccessExpressionSyntax access when access.Expression == use => IsToString(access.WhenNotNull),
            IsPatternExpressionSyntax test => test.Pattern.DescendantNodes().Any(IsVariable),
            BinaryExpressionSyntax operation => !IsComparison(operation),
            ArgumentSyntax argument => !IsLeftToSibling(argument, scope),
            _ => true,
        };

    private static bool IsVariable(SyntaxNode node) => node is VariableDesignationSyntax;

    private static bool IsComparison(BinaryExpressionSyntax operation) =>
        operation.Kind() is SyntaxKind.EqualsExpression or SyntaxKind.NotEqualsExpression;

    private static bool IsToString(ExpressionSyntax access) =>
        access.DescendantTokens().FirstOrDefault(token => token.IsKind(SyntaxKind.IdentifierToken)).ValueText
        == nameof(ToString);

    /// <summary>A method of the same type that can give text only as its result has a hint of its own.</summary>
    private static bool IsLeftToSibling(ArgumentSyntax argument, INamedTypeSymbol scope)
    {
        if (argument.Parent?.Parent is not InvocationExpressionSyntax { Expression: IdentifierNameSyntax name })
        {
            return false;
        }

        var overloads = scope.GetMembers(name.Identifier.ValueText);
        return !overloads.IsEmpty && overloads.All(AnswersOnlyByResult);
    }

    private static bool AnswersOnlyByResult(ISymbol member)
    {
        if (member is not IMethodSymbol { IsAbstract: false, IsVirtual: false, IsOverride: false } method)
        {
            return false;
        }

        var givesTextOrFact = method.ReturnType.SpecialType == SpecialType.System_String || method.ReturnType.IsFact();
        return givesTextOrFact && !method.ReturnsVoid && method.Parameters.All(IsPlainInput);
    }

    private static bool IsPlainInput(IParameterSymbol parameter)
    {
        var hidesType = parameter.Type.IsUntyped() || Operand.LosesType(parameter) || parameter.IsParams;
        var takesText = parameter.RefKind != RefKind.None || Carriers.CarriesText(parameter.Type);
        return !hidesType && (!takesText || parameter.Type.SpecialType == SpecialType.System_String);
    }
}
