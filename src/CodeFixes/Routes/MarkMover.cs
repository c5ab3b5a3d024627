using AuditGen.CodeFixes.Editing;
using AuditGen.Shared;
using AuditGen.Shared.Marks;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Editing;
using Microsoft.CodeAnalysis.FindSymbols;
using Microsoft.CodeAnalysis.Simplification;

namespace AuditGen.CodeFixes.Routes;

/// <summary>Moves the mark of an interface's or abstract method to the methods that do the work.</summary>
internal static class MarkMover
{
    public static async Task<IReadOnlyList<(IMethodSymbol Symbol, SyntaxNode Node)>> FindImplementationsAsync(
        MarkedFunction function,
        CancellationToken cancellationToken
    )
    {
        var solution = function.Document.Project.Solution;
        var search =
            function.Symbol.ContainingType.TypeKind == TypeKind.Interface
                ? SymbolFinder.FindImplementationsAsync(function.Symbol, solution, projects: null, cancellationToken)
                : SymbolFinder.FindOverridesAsync(function.Symbol, solution, projects: null, cancellationToken);
        var found = await search.ConfigureAwait(false);
        return
        [
            .. from method in found.OfType<IMethodSymbol>()
            where !method.IsAbstract
            let node = method.BodyDeclaration(cancellationToken)
            where
                node is MethodDeclarationSyntax
                && solution.GetDocument(node.SyntaxTree) is not (null or SourceGeneratedDocument)
            group (method, node) by (node.SyntaxTree.FilePath, node.Span) into same
            select same.First(),
        ];
    }

    public static async Task<Solution> MoveAsync(MarkedFunction function, CancellationToken cancellationToken)
    {
        var editor = new SolutionEditor(function.Document.Project.Solution);
        var declaring = await editor.EditorOfAsync(function.Node, cancellationToken).ConfigureAwait(false);
        declaring.ReplaceNode(function.Node, function.Node.WithoutAttribute(function.MarkSyntax));

        var implementations = await FindImplementationsAsync(function, cancellationToken).ConfigureAwait(false);
        var handles = new List<NodeHandle>();
        foreach (var (_, node) in implementations.Where(found => !found.Symbol.IsMarked()))
        {
            var file = await editor.EditorOfAsync(node, cancellationToken).ConfigureAwait(false);
            var handle = new NodeHandle(file.OriginalDocument.Id, new SyntaxAnnotation());
            var mark = file.Generator.Attribute(function.Mark).WithAdditionalAnnotations(Simplifier.Annotation);
            file.ReplaceNode(
                node,
                file.Generator.AddAttributes(node, mark).WithAdditionalAnnotations(handle.Annotation)
            );
            handles.Add(handle);
        }

        var solution = editor.GetChangedSolution();
        foreach (var handle in handles)
        {
            if (await handle.ResolveAsync(solution, cancellationToken).ConfigureAwait(false) is var (document, node))
            {
                solution = await RouteRepair
                    .MakeRecordableAsync(document, node, cancellationToken)
                    .ConfigureAwait(false);
            }
        }

        return solution;
    }
}
