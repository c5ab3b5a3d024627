using AuditGen.CodeFixes.Editing;
using AuditGen.CodeFixes.Routes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.CodeFixes.UnauditedChanges;

/// <summary>Marks or exempts functions, one after another.</summary>
internal sealed class Marking(IReadOnlyDictionary<SyntaxNode, NodeHandle> handles, CancellationToken cancellationToken)
{
    private const string Exemption = "AuditExempt(\"TODO: say why this change needs no record\")";

    /// <summary>
    /// A method can always be made to record. For anything else, only trying tells whether its body can move.
    /// </summary>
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
    ) =>
        EditEachAsync(
            solution,
            functions,
            (marking, edited, function) => marking.MarkAsync(edited, function),
            cancellationToken
        );

    public static Task<Solution> ExemptAsync(
        Solution solution,
        IReadOnlyList<UnauditedFunction> functions,
        CancellationToken cancellationToken
    ) =>
        EditEachAsync(
            solution,
            functions,
            (marking, edited, function) => marking.ExemptAsync(edited, function),
            cancellationToken
        );

    /// <summary>Gives back the very solution if no edit could be made.</summary>
    private static async Task<Solution> EditEachAsync(
        Solution original,
        IReadOnlyList<UnauditedFunction> functions,
        Func<Marking, Solution, UnauditedFunction, Task<Solution?>> edit,
        CancellationToken cancellationToken
    )
    {
        var nodes = functions.SelectMany(function =>
            function.Reports.Select(report => report.After).Append(function.Node)
        );
        var (tracked, handles) = await NodeHandle.TrackAsync(original, nodes, cancellationToken).ConfigureAwait(false);
        tracked = Searchable.From(tracked);
        var marking = new Marking(handles, cancellationToken);

        // Inner functions first: moving a body takes along whatever is in it.
        var solution = tracked;
        foreach (var function in functions.OrderByDescending(function => function.Node.Ancestors().Count()))
        {
            solution = await edit(marking, solution, function).ConfigureAwait(false) ?? solution;
        }

        return solution == tracked
            ? original
            : await Searchable.CopyEditsAsync(solution, original, cancellationToken).ConfigureAwait(false);
    }

    private async Task<Solution?> ExemptAsync(Solution solution, UnauditedFunction function)
    {
        if (await FindAsync(solution, function.Node).ConfigureAwait(false) is not var (document, node))
        {
            return null;
        }

        document = await AttributeWriter
            .AddAsync(document, node, Exemption, [], cancellationToken)
            .ConfigureAwait(false);
        return document.Project.Solution;
    }

    /// <summary>Null where the function cannot be made to record.</summary>
    private async Task<Solution?> MarkAsync(Solution solution, UnauditedFunction function)
    {
        if (await FindAsync(solution, function.Node).ConfigureAwait(false) is not var (document, node))
        {
            return null;
        }

        document = await AttributeWriter
            .AddAsync(document, node, function.Mark.Attribute, function.Doubtful, cancellationToken)
            .ConfigureAwait(false);
        foreach (var report in function.Reports)
        {
            var place = await FindAsync(document.Project.Solution, report.After).ConfigureAwait(false);
            if (place?.Node is not StatementSyntax statement)
            {
                return null;
            }

            document = await report.AddAsync(document, statement, cancellationToken).ConfigureAwait(false);
        }

        return await RepairAsync(document.Project.Solution, function).ConfigureAwait(false);
    }

    private async Task<Solution?> RepairAsync(Solution marked, UnauditedFunction function)
    {
        var (document, node) = (await FindAsync(marked, function.Node).ConfigureAwait(false))!.Value;
        var repaired = await RouteRepair.MakeRecordableAsync(document, node, cancellationToken).ConfigureAwait(false);
        if (await FindAsync(repaired, function.Node).ConfigureAwait(false) is not var (edited, remains))
        {
            return repaired;
        }

        if (AttributeWriter.HasAdded(remains))
        {
            return remains is MethodDeclarationSyntax ? repaired : null;
        }

        edited = await AttributeWriter.RemoveIgnoresAsync(edited, remains, cancellationToken).ConfigureAwait(false);
        return edited.Project.Solution;
    }

    private Task<(Document Document, SyntaxNode Node)?> FindAsync(Solution solution, SyntaxNode original) =>
        handles[original].ResolveAsync(solution, cancellationToken);
}
