using AuditGen.CodeFixes.Routes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.CodeFixes.UnauditedChanges;

/// <summary>Marks or exempts functions, one after another.</summary>
internal static class Marking
{
    private const string Reason = "TODO: say why this change needs no record";

    /// <summary>A method can always be made to record. Anything else needs a body that can move into one, which only trying tells.</summary>
    public static async Task<bool> IsPossibleAsync(
        Solution solution,
        UnauditedFunction function,
        CancellationToken cancellationToken
    ) =>
        function.Node is MethodDeclarationSyntax
        || await MarkAsync(solution, [function], cancellationToken).ConfigureAwait(false) != solution;

    public static Task<Solution> MarkAsync(
        Solution solution,
        IReadOnlyList<UnauditedFunction> functions,
        CancellationToken cancellationToken
    ) => EditEachAsync(solution, functions, MarkAsync, cancellationToken);

    public static Task<Solution> ExemptAsync(
        Solution solution,
        IReadOnlyList<UnauditedFunction> functions,
        CancellationToken cancellationToken
    ) =>
        EditEachAsync(
            solution,
            functions,
            async (document, node, _, _, token) =>
                (
                    await AttributeWriter
                        .AddAsync(document, node, $"AuditExempt(\"{Reason}\")", [], token)
                        .ConfigureAwait(false)
                )
                    .Project
                    .Solution,
            cancellationToken
        );

    private static async Task<Solution?> MarkAsync(
        Document document,
        SyntaxNode node,
        NodeHandle handle,
        UnauditedFunction function,
        CancellationToken cancellationToken
    )
    {
        var marked = await AttributeWriter
            .AddAsync(document, node, $"AuditEvent(\"{function.EventName}\")", function.Doubtful, cancellationToken)
            .ConfigureAwait(false);
        (document, node) = (
            await handle.ResolveAsync(marked.Project.Solution, cancellationToken).ConfigureAwait(false)
        )!.Value;
        var repaired = await RouteRepair.MakeRecordableAsync(document, node, cancellationToken).ConfigureAwait(false);
        if (await handle.ResolveAsync(repaired, cancellationToken).ConfigureAwait(false) is not var (edited, remains))
        {
            return repaired;
        }

        return AttributeWriter.HasAdded(remains)
            ? remains is MethodDeclarationSyntax
                ? repaired
                : null
            : (await AttributeWriter.RemoveIgnoresAsync(edited, remains, cancellationToken).ConfigureAwait(false))
                .Project
                .Solution;
    }

    /// <summary>Gives back the very solution if no edit could be made.</summary>
    private static async Task<Solution> EditEachAsync(
        Solution original,
        IReadOnlyList<UnauditedFunction> functions,
        Func<Document, SyntaxNode, NodeHandle, UnauditedFunction, CancellationToken, Task<Solution?>> edit,
        CancellationToken cancellationToken
    )
    {
        // Inner functions first: moving a body takes along whatever is in it.
        List<UnauditedFunction> ordered =
        [
            .. functions
                .OrderByDescending(function => function.Node.Ancestors().Count())
                .ThenBy(function => function.Node.SpanStart),
        ];
        var (tracked, handles) = await NodeHandle
            .TrackAsync(original, [.. ordered.Select(function => function.Node)], cancellationToken)
            .ConfigureAwait(false);
        var solution = tracked;
        for (var index = 0; index < ordered.Count; index++)
        {
            if (
                await handles[index].ResolveAsync(solution, cancellationToken).ConfigureAwait(false)
                is var (document, node)
            )
            {
                solution = await edit(document, node, handles[index], ordered[index], cancellationToken)
                    .ConfigureAwait(false)
                    ?? solution;
            }
        }

        return solution == tracked ? original : solution;
    }
}
