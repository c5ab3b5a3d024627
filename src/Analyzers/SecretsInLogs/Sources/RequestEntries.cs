using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.SecretsInLogs.Sources;

/// <summary>
/// Finds the variables that take each header or cookie of a request in turn, and so its credentials too.
/// Code with a condition in it, or a helper that may hold one, is taken to leave those out.
/// </summary>
internal static class RequestEntries
{
    private const string Authorization = "Authorization";
    private const string Cookie = "Cookie";

    /// <summary>The credential among the entries of a collection of this type.</summary>
    public static string? CredentialAmong(ITypeSymbol? entries) =>
        entries?.Name switch
        {
            "IHeaderDictionary" => Authorization,
            "IRequestCookieCollection" => Cookie,
            _ => null,
        };

    /// <summary>The credential that the variable holds in its turn: as the entry's <c>Value</c>, or itself if the entry is deconstructed.</summary>
    public static string? CredentialIn(ISymbol variable)
    {
        var mayBeEntry = variable is ILocalSymbol { IsForEach: true } or IParameterSymbol { Type.Name: "KeyValuePair" };
        if (!mayBeEntry || variable.DeclaringSyntaxReferences is not [var declaration])
        {
            return null;
        }

        if (
            LoopOf(declaration.GetSyntax()) is not var (entries, body)
            || CredentialAmong(entries) is not { } credential
        )
        {
            return null;
        }

        return body.DescendantNodesAndSelf().Any(MayFilter) ? null : credential;
    }

    private static (ExpressionSyntax Entries, SyntaxNode Body)? LoopOf(SyntaxNode variable) =>
        variable switch
        {
            ForEachStatementSyntax loop => (loop.Expression, loop.Statement),
            { Parent: ParenthesizedVariableDesignationSyntax pair } => LoopOf(pair, variable),
            { Parent: SimpleLambdaExpressionSyntax lambda } => QueryOf(lambda),
            _ => null,
        };

    private static (ExpressionSyntax, SyntaxNode)? LoopOf(
        ParenthesizedVariableDesignationSyntax pair,
        SyntaxNode variable
    )
    {
        var isValue = pair.Variables is [_, var value] && value == variable;
        return isValue && pair.Parent?.Parent is ForEachVariableStatementSyntax loop
            ? (loop.Expression, loop.Statement)
            : null;
    }

    private static (ExpressionSyntax, SyntaxNode)? QueryOf(SimpleLambdaExpressionSyntax lambda)
    {
        if (
            lambda.Parent?.Parent?.Parent
            is not InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax query } call
        )
        {
            return null;
        }

        var isFilteredNext = call.Parent is MemberAccessExpressionSyntax { Name.Identifier.ValueText: "Where" };
        return isFilteredNext ? null : (query.Expression, lambda.Body);
    }

    private static string? CredentialAmong(ExpressionSyntax entries)
    {
        if (entries is not MemberAccessExpressionSyntax part || !IsRequest(part.Expression))
        {
            return null;
        }

        return part.Name.Identifier.ValueText switch
        {
            "Headers" => Authorization,
            "Cookies" => Cookie,
            _ => null,
        };
    }

    private static bool IsRequest(ExpressionSyntax owner)
    {
        var name = owner.GetLastToken().ValueText.ToUpperInvariant();
        return name == "REQ" || name.Contains("REQUEST");
    }

    private static bool MayFilter(SyntaxNode node) =>
        node
            is IfStatementSyntax
                or ConditionalExpressionSyntax
                or SwitchStatementSyntax
                or SwitchExpressionSyntax
                or InvocationExpressionSyntax { Expression: IdentifierNameSyntax };
}
