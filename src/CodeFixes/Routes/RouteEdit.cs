using AuditGen.Analyzers.Routes;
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

    /// <summary>The edit for an AUDIT003; null where there is none, or its place cannot be edited.</summary>
    public static async Task<RouteEdit?> ForAsync(
        Document document,
        Diagnostic diagnostic,
        CancellationToken cancellationToken
    )
    {
        if (
            !Enum.TryParse<Remedy>(diagnostic.Properties.GetValueOrDefault(RouteDiagnostics.RemedyKey), out var remedy)
            || await document.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false) is not { } model
        )
        {
            return null;
        }

        var place = (await model.SyntaxTree.GetRootAsync(cancellationToken).ConfigureAwait(false))
            .FindToken(diagnostic.Location.SourceSpan.Start)
            .Parent;
        var target = diagnostic.Properties.GetValueOrDefault(RouteDiagnostics.TargetKey);

        // The uses of a method without a recorder are not reported yet. Adding partial alone would only bring them to light.
        if (
            remedy == Remedy.AddPartial
            && target is null
            && place is not null
            && model.GetDeclaredSymbol(place, cancellationToken) is IMethodSymbol method
            && await RouteRepair
                .HasRefusedUseAsync(method, document.Project.Solution, cancellationToken)
                .ConfigureAwait(false)
        )
        {
            remedy = Remedy.MoveBody;
        }

        var node =
            remedy == Remedy.AddPartial ? place?.FirstAncestorOrSelf<TypeDeclarationSyntax>()
            : target is not null
                ? await FindBodyAsync(target, model.Compilation, document.Project.Solution, cancellationToken)
                    .ConfigureAwait(false)
            : place?.AncestorsAndSelf().FirstOrDefault(MarkedFunction.IsFunction);
        return
            node is not null
            && document.Project.Solution.GetDocument(node.SyntaxTree) is { } owner and not SourceGeneratedDocument
            ? await IfPossibleAsync(new(remedy, owner, node), cancellationToken).ConfigureAwait(false)
            : null;
    }

    public static async Task<RouteEdit?> IfPossibleAsync(RouteEdit edit, CancellationToken cancellationToken)
    {
        var function =
            edit.Remedy == Remedy.AddPartial
                ? null
                : await MarkedFunction.FindAsync(edit.Document, edit.Node, cancellationToken).ConfigureAwait(false);
        var isPossible = edit.Remedy switch
        {
            Remedy.AddPartial => true,
            Remedy.MoveBody => function is not null && MovedBody.Plan(function, cancellationToken) is not null,
            Remedy.MoveMark => function is not null
                && (await MarkMover.FindImplementationsAsync(function, cancellationToken).ConfigureAwait(false)).Count
                    > 0,
            _ => false,
        };
        return isPossible ? edit : null;
    }

    public async Task<Solution> ApplyAsync(CancellationToken cancellationToken)
    {
        var editor = new SolutionEditor(Document.Project.Solution);
        if (Remedy == Remedy.AddPartial)
        {
            var model = await Document.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false);
            await editor
                .MakePartialAsync(
                    model!.GetDeclaredSymbol(Node, cancellationToken) as INamedTypeSymbol,
                    cancellationToken
                )
                .ConfigureAwait(false);
        }
        else if (
            await MarkedFunction.FindAsync(Document, Node, cancellationToken).ConfigureAwait(false) is { } function
        )
        {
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

        return editor.GetChangedSolution();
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
