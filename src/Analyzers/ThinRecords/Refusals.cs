using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.ThinRecords;

/// <summary>Tells a branch that refuses the work from one that does it, follows it or finds it needless.</summary>
internal static class Refusals
{
    public static bool IsRefusal(this Branch branch)
    {
        if (Remarks.FindNothingToDo(branch) || branch.Steps.Any(Work.IsIn))
        {
            return false;
        }

        var isObjectedTo = branch.Objection is { } objection && !IsAlreadyGone(objection, branch.Fork);
        return (isObjectedTo || Remarks.Complain(branch)) && !FollowsTheWork(branch);
    }

    /// <summary>Whether the test asks about a variable that the statement declares.</summary>
    public static bool TestsResultOf(this Branch branch, IOperation statement) =>
        statement
            .Descendants()
            .OfType<IVariableDeclaratorOperation>()
            .Any(variable => branch.TestedVariables.Contains(variable.Symbol));

    /// <summary>
    /// Whether the change was made before the fork. One whose result the test asks about may not have been.
    /// </summary>
    private static bool FollowsTheWork(Branch branch) =>
        Branches.Before(branch.Fork).FirstOrDefault(Work.IsIn) is { } latest && !branch.TestsResultOf(latest);

    /// <summary>To a method that removes something, only a missing user is an obstacle.</summary>
    private static bool IsAlreadyGone(Objection objection, IOperation fork)
    {
        var isUserItself =
            objection.Reason == Objection.UnknownUser && !RefusalWords.Holdings.Overlaps(objection.Missing);
        if (objection.Missing.IsEmpty || isUserItself)
        {
            return false;
        }

        return Purpose.IsToRemove(fork) || Work.OnlyRemoves(Branches.After(fork).Prepend(fork));
    }
}
