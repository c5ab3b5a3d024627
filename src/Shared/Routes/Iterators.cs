using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Shared.Routes;

/// <summary>Finds the methods whose work is done only while their result is enumerated. Nothing is bound.</summary>
internal static class Iterators
{
    public static bool IsIterator(IMethodSymbol method, CancellationToken cancellationToken) =>
        method.ReturnType.Name is "IEnumerable" or "IEnumerator" or "IAsyncEnumerable" or "IAsyncEnumerator"
        && method.BodyDeclaration(cancellationToken) is { } declaration
        && Yields(declaration);

    /// <summary>The name of the asynchronous iterator, local or of the same type, that the method returns.</summary>
    public static string? FindReturnedStream(IMethodSymbol method, CancellationToken cancellationToken)
    {
        var returnsStream = method.ReturnType.Name == "IAsyncEnumerable";
        if (!returnsStream || method.BodyDeclaration(cancellationToken) is not { } declaration)
        {
            return null;
        }

        return OwnNodes(declaration)
            .OfType<InvocationExpressionSyntax>()
            .Where(call => call.Parent is ReturnStatementSyntax or ArrowExpressionClauseSyntax)
            .Select(call => (call.Expression as SimpleNameSyntax)?.Identifier.ValueText)
            .FirstOrDefault(name => name is not null && (IsLocalIterator(name) || IsMemberIterator(name)));

        bool IsLocalIterator(string name) =>
            OwnNodes(declaration)
                .OfType<LocalFunctionStatementSyntax>()
                .Any(local => local.Identifier.ValueText == name && Yields(local));

        bool IsMemberIterator(string name) =>
            method
                .ContainingType.GetMembers(name)
                .OfType<IMethodSymbol>()
                .Any(member => IsIterator(member, cancellationToken));
    }

    private static bool Yields(SyntaxNode function) => OwnNodes(function).OfType<YieldStatementSyntax>().Any();

    private static IEnumerable<SyntaxNode> OwnNodes(SyntaxNode function) =>
        function.DescendantNodes(node =>
            node == function || node is not (LocalFunctionStatementSyntax or ExpressionSyntax)
        );
}
