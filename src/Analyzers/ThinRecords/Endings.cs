using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.ThinRecords;

/// <summary>How a method goes on after a branch that has no <c>return</c> of its own.</summary>
/// <param name="Steps">The statements after the fork, as far as the end.</param>
/// <param name="Location">The <c>return</c> that it comes to, or else the result type.</param>
internal sealed record Ending(ImmutableArray<IOperation> Steps, Location Location);

/// <summary>Follows such a branch to the method's ordinary end.</summary>
internal sealed class Endings(MarkedBody marked, Exits exits, Tellings tellings)
{
    /// <summary>Null unless the branch is sure to end in a record that says <c>success</c>.</summary>
    public Ending? FindSuccess(Branch branch)
    {
        if (branch.Steps.SelectMany(MarkedBody.OwnOperations).Any(Jumps) || Branches.IsInLoop(branch.Fork))
        {
            return null;
        }

        ImmutableArray<IOperation> rest = [.. UpToExit(Branches.After(branch.Fork))];
        if (rest.Any(MayEndOtherwise))
        {
            return null;
        }

        var end = exits.All.FirstOrDefault(exit => rest.Contains(exit.Return));
        if (end is not null && !exits.ReadsAsSuccess(end))
        {
            return null;
        }

        var wholeWay = branch with { Steps = [.. branch.Steps, .. rest] };
        var isTold = tellings.AreOn([wholeWay, .. Branches.To(branch.Fork)], end?.Value);
        return isTold ? null : new(rest, end?.Location ?? marked.ResultTypeLocation);
    }

    private static bool Jumps(IOperation operation) =>
        operation is IReturnOperation or IThrowOperation or IBranchOperation;

    private static bool MayEndOtherwise(IOperation statement) =>
        MarkedBody
            .OwnOperations(statement)
            .Any(part => Decides(part) || (part is IReturnOperation && part != statement));

    private static bool Decides(IOperation operation) =>
        operation is IConditionalOperation or ISwitchOperation or ISwitchExpressionOperation or IThrowOperation;

    private static IEnumerable<IOperation> UpToExit(IEnumerable<IOperation> statements)
    {
        foreach (var statement in statements)
        {
            yield return statement;
            if (Branches.Leaves(statement))
            {
                yield break;
            }
        }
    }
}
