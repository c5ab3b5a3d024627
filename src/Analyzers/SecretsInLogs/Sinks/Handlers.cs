using System.Collections.Concurrent;
using AuditGen.Shared;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.SecretsInLogs.Sinks;

/// <summary>
/// Tells whether an exception is caught inside the project. Calls are matched by name, which errs on the quiet side.
/// </summary>
internal sealed class Handlers(Compilation compilation)
{
    /// <summary>How many callers up a handler is looked for.</summary>
    public const int MaxDepth = 4;

    private readonly ConcurrentDictionary<(string Method, ITypeSymbol Thrown, int Depth), bool> _caught = new();
    private ILookup<string, InvocationExpressionSyntax>? _calls;

    /// <summary>Whether a <c>try</c> around the node catches the exception and does not throw it again.</summary>
    public static bool CatchAround(SyntaxNode node, ITypeSymbol thrown) =>
        node.Ancestors()
            .OfType<TryStatementSyntax>()
            .Where(statement => statement.Block.Contains(node))
            .Select(statement => statement.Catches.FirstOrDefault(handler => Takes(handler, thrown)))
            .Any(handler => handler is not null && !Rethrows(handler));

    /// <summary>
    /// Whether the method that holds the node has callers in the project, and the exception gets past none of them.
    /// </summary>
    public bool CatchInCallers(
        SyntaxNode node,
        ITypeSymbol thrown,
        CancellationToken cancellationToken,
        int depth = MaxDepth
    )
    {
        if (depth == 0 || FunctionAround(node) is not { } method)
        {
            return false;
        }

        _calls ??= IndexCalls(cancellationToken);
        return _caught.GetOrAdd((method, thrown, depth), _ => _calls.Contains(method) && _calls[method].All(IsGuarded));

        bool IsGuarded(SyntaxNode call) =>
            CatchAround(call, thrown) || CatchInCallers(call, thrown, cancellationToken, depth - 1);
    }

    private static bool Takes(CatchClauseSyntax handler, ITypeSymbol thrown) =>
        handler.Declaration?.Type.GetLastToken().ValueText is not { } handled
        || thrown.SelfAndBaseTypes().Any(type => type.Name == handled);

    private static bool Rethrows(CatchClauseSyntax handler) =>
        handler.Block.Statements.LastOrDefault() is ThrowStatementSyntax { Expression: null };

    private static string? FunctionAround(SyntaxNode node) =>
        node.Ancestors()
            .Select(ancestor =>
                (ancestor as LocalFunctionStatementSyntax)?.Identifier
                ?? (ancestor as MethodDeclarationSyntax)?.Identifier
            )
            .FirstOrDefault(name => name is not null)
            ?.ValueText;

    private ILookup<string, InvocationExpressionSyntax> IndexCalls(CancellationToken cancellationToken) =>
        compilation
            .SyntaxTrees.SelectMany(tree => tree.GetRoot(cancellationToken).DescendantNodes())
            .OfType<InvocationExpressionSyntax>()
            .ToLookup(call => call.MethodName());
}
