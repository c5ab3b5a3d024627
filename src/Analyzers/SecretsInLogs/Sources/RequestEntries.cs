using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.SecretsInLogs.Sources;

/// <summary>
/// Finds the variables that take each header or cookie of a request in turn, and so its credentials too.
/// Code with a condition in it, or a helper that may hold one, is taken to leave those out.
/// </summary>
internal static class RequestEntries
{
    /// <summary>The credential that the variable holds in its turn: as the entry's <c>Value</c>, or itself if the entry is deconstructed.</summary>
    public static string? CredentialIn(ISymbol variable)
    {
        if (
            variable is not (ILocalSymbol { IsForEach: true } or IParameterSymbol { Type.Name: "KeyValuePair" })
            || variable.DeclaringSyntaxReferences is not [var declaration]
        )
        {
            return null;
        }

        var node = declaration.GetSyntax();
        var (entries, scope) = node switch
        {
            ForEachStatementSyntax loop => (loop.Expression, loop.Statement),
            {
                Parent: ParenthesizedVariableDesignationSyntax
                {
                    Variables: [_, var value],
                    Parent.Parent: ForEachVariableStatementSyntax loop
                }
            } when value == node => (loop.Expression, loop.Statement),
            {
                Parent: SimpleLambdaExpressionSyntax
                {
                    Parent.Parent.Parent: InvocationExpressionSyntax
                    {
                        Expression: MemberAccessExpressionSyntax query,
                        Parent: var user
                    }
                } lambda
            } when user is not MemberAccessExpressionSyntax { Name.Identifier.ValueText: "Where" } => (
                query.Expression,
                lambda.Body
            ),
            _ => default((ExpressionSyntax?, SyntaxNode?)),
        };
        return
            entries is MemberAccessExpressionSyntax { Name.Identifier.ValueText: "Headers" or "Cookies" } part
            && part.Expression.GetLastToken().ValueText.ToUpperInvariant() is var owner
            && (owner == "REQ" || owner.Contains("REQUEST"))
            && !scope!.DescendantNodesAndSelf().Any(MayFilter)
            ? (part.Name.Identifier.ValueText == "Headers" ? "Authorization" : "Cookie")
            : null;
    }

    private static bool MayFilter(SyntaxNode node) =>
        node
            is IfStatementSyntax
                or ConditionalExpressionSyntax
                or SwitchStatementSyntax
                or SwitchExpressionSyntax
                or InvocationExpressionSyntax { Expression: IdentifierNameSyntax };
}
