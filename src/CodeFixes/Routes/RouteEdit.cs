using AuditGen.Analyzers.Routes;
using AuditGen.CodeFixes.Editing;
using AuditGen.Shared;
using AuditGen.Shared.Routes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Editing;
using Microsoft.CodeAnalysis.FindSymbols;

namespace AuditGen.CodeFixes.Routes;

/// <summary>A remedy, and the type or function that it is applied to.</summary>
internal sealed record RouteEdit(Remedy Remedy, Document Document, SyntaxNode Node)
{
    public string Title =>
        Remedy switch
        {
            Remedy.AddPartial => "Make the type partial",
            Remedy.MoveMark => "Move the mark to the implementations",
            _ => "Move the body into a private marked method",
        };

    /// <summary>
    /// The edit for an AUDIT003 or AUDIT021; null where there is none, or its place cannot be edited.
    /// It applies to a <see cref="Searchable"/> solution.
    /// </summary>
    public static async Task<RouteEdit?> ForAsync(
        Document document,
        Diagnostic diagnostic,
        CancellationToken cancellationToken
    )
    {
        document = Searchable.From(document);
        var model = await document.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false);
        var named = diagnostic.Properties.GetValueOrDefault(RouteDiagnostics.RemedyKey);
        if (model is null || !Enum.TryParse<Remedy>(named, out var remedy))
        {
            return null;
        }

        var solution = document.Project.Solution;
        var root = await model.SyntaxTree.GetRootAsync(cancellationToken).ConfigureAwait(false);
        var place = root.FindToken(diagnostic.Location.SourceSpan.Start).Parent ?? root;
        var target = diagnostic.Properties.GetValueOrDefault(RouteDiagnostics.TargetKey);

        // The uses of a method without a recorder are not reported yet. Partial alone would only bring them to light.
        var declared = target is null ? model.GetDeclaredSymbol(place, cancellationToken) as IMethodSymbol : null;
        if (remedy == Remedy.AddPartial && declared is not null)
        {
            var isRefused = await RouteRepair
                .HasRefusedUseAsync(declared, solution, cancellationToken)
                .ConfigureAwait(false);
            remedy = isRefused ? Remedy.MoveBody : remedy;
        }

        var node = (remedy, target) switch
        {
            (Remedy.AddPartial, _) => place.FirstAncestorOrSelf<TypeDeclarationSyntax>(),
            (_, null) => place.AncestorsAndSelf().FirstOrDefault(MarkedFunction.IsFunction),
            _ => await FindBodyAsync(target, model.Compilation, solution, cancellationToken).ConfigureAwait(false),
        };
        if (node is null || solution.GetDocument(node.SyntaxTree) is not { } owner || owner is SourceGeneratedDocument)
        {
            return null;
        }

        var edit = new RouteEdit(remedy, owner, node);
        return await edit.IsPossibleAsync(cancellationToken).ConfigureAwait(false) ? edit : null;
    }

    public async Task<bool> IsPossibleAsync(CancellationToken cancellationToken)
    {
        if (Remedy is Remedy.AddPartial or Remedy.None)
        {
            return Remedy == Remedy.AddPartial;
        }

        if (await MarkedFunction.FindAsync(Document, Node, cancellationToken).ConfigureAwait(false) is not { } function)
        {
            return false;
        }

        if (Remedy == Remedy.MoveBody)
        {
            return MovedBody.Plan(function, cancellationToken) is not null;
        }

        var implementations = await MarkMover
            .FindImplementationsAsync(function, cancellationToken)
            .ConfigureAwait(false);
        return implementations.Count > 0;
    }

    public async Task<Solution> ApplyAsync(CancellationToken cancellationToken)
    {
        var editor = new SolutionEditor(Document.Project.Solution);
        if (Remedy == Remedy.AddPartial)
        {
            var model = await Document.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false);
            var type = model!.GetDeclaredSymbol(Node, cancellationToken) as INamedTypeSymbol;
            await editor.MakePartialAsync(type, cancellationToken).ConfigureAwait(false);
            return editor.GetChangedSolution();
        }

        if (await MarkedFunction.FindAsync(Document, Node, cancellationToken).ConfigureAwait(false) is not { } function)
        {
            return Document.Project.Solution;
        }

        if (Remedy == Remedy.MoveMark)
        {
            return await MarkMover.MoveAsync(function, cancellationToken).ConfigureAwait(false);
        }

        await BodyMover.MoveAsync(editor, function, cancellationToken).ConfigureAwait(false);
        return await editor
            .GetChangedSolution()
            .IndentAsync(function.Document, cancellationToken)
            .ConfigureAwait(false);
    }

    private static async Task<SyntaxNode?> FindBodyAsync(
        string documentationId,
        Compilation compilation,
        Solution solution,
        CancellationToken cancellationToken
    )
    {
        var symbol = DocumentationCommentId.GetFirstSymbolForDeclarationId(documentationId, compilation);
        var source = await SymbolFinder
            .FindSourceDefinitionAsync(symbol, solution, cancellationToken)
            .ConfigureAwait(false);
        return (source as IMethodSymbol)?.BodyDeclaration(cancellationToken);
    }
}
