using AuditGen.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace AuditGen.CodeFixes.Routes;

/// <summary>
/// Applies the edits one after another. Many findings share one edit, and merging them as text would repeat or drop it.
/// </summary>
internal sealed class RouteFixAllProvider : FixAllProvider
{
    public override Task<CodeAction?> GetFixAsync(FixAllContext fixAllContext) =>
        Task.FromResult<CodeAction?>(
            CodeAction.Create(
                "Make every route record",
                token => FixAsync(fixAllContext, token),
                fixAllContext.CodeActionEquivalenceKey
            )
        );

    private static async Task<Solution> FixAsync(FixAllContext context, CancellationToken cancellationToken)
    {
        var edits = new List<RouteEdit>();
        foreach (var (document, diagnostic) in await context.FindingsAsync().ConfigureAwait(false))
        {
            if (await RouteEdit.ForAsync(document, diagnostic, cancellationToken).ConfigureAwait(false) is { } edit)
            {
                edits.Add(edit);
            }
        }

        // Inner functions first: moving a body takes along whatever is in it.
        var distinct = edits
            .GroupBy(edit => (edit.Remedy, edit.Node))
            .Select(same => same.First())
            .OrderBy(edit => edit.Node.Span.Length)
            .ToList();
        var (tracked, handles) = await NodeHandle
            .TrackAsync(context.Solution, distinct.Select(edit => edit.Node), cancellationToken)
            .ConfigureAwait(false);
        var solution = Searchable.From(tracked);
        foreach (var edit in distinct)
        {
            var place = await handles[edit.Node].ResolveAsync(solution, cancellationToken).ConfigureAwait(false);
            if (place is var (document, node))
            {
                solution = await (edit with { Document = document, Node = node })
                    .ApplyAsync(cancellationToken)
                    .ConfigureAwait(false);
            }
        }

        return await Searchable.CopyEditsAsync(solution, context.Solution, cancellationToken).ConfigureAwait(false);
    }
}
