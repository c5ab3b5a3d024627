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
        var (solution, handles) = await NodeHandle
            .TrackAsync(context.Solution, [.. distinct.Select(edit => edit.Node)], cancellationToken)
            .ConfigureAwait(false);
        foreach (var (edit, handle) in distinct.Zip(handles, (edit, handle) => (edit, handle)))
        {
            if (await handle.ResolveAsync(solution, cancellationToken).ConfigureAwait(false) is var (document, node))
            {
                solution = await (edit with { Document = document, Node = node })
                    .ApplyAsync(cancellationToken)
                    .ConfigureAwait(false);
            }
        }

        return solution;
    }
}
