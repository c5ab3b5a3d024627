using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.ThinRecords;

/// <summary>Finds the returns that refuse before the work is done, and tell the record nothing.</summary>
internal sealed class EarlyReturns(MarkedBody marked, Exits exits, Tellings tellings)
{
    private const string Cause = "when it returns here without doing its work";

    public IEnumerable<HiddenRefusal> Find() =>
        exits.All.Where(exits.ReadsAsSuccess).Select(Judge).OfType<HiddenRefusal>();

    /// <summary>
    /// Whether the change was made before the fork. One whose result the test asks about may not have been.
    /// </summary>
    private static bool FollowsTheWork(Branch branch)
    {
        if (Branches.Before(branch.Fork).FirstOrDefault(Work.IsIn) is not { } latest)
        {
            return false;
        }

        var results = latest.Descendants().OfType<IVariableDeclaratorOperation>().Select(variable => variable.Symbol);
        return !results.Any(branch.TestedVariables.Contains);
    }

    private HiddenRefusal? Judge(Exit exit)
    {
        if (exit.Branches is not [var branch, ..] || exit.Catch is not null)
        {
            return null;
        }

        if (!Refuses(branch) || branch.Steps.Any(Work.IsIn) || FollowsTheWork(branch) || tellings.AreOn(exit))
        {
            return null;
        }

        var objection = branch.Objection ?? Objection.Refused;
        var repair = objection.IsSure ? Repair.Fail(exit.Statement, $"\"{objection.Reason}\"") : null;
        return new(exit.Location, Cause, HiddenRefusal.SayFailure, repair);
    }

    private bool Refuses(Branch branch)
    {
        if (Remarks.FindNothingToDo(branch))
        {
            return false;
        }

        var isObjectedTo = branch.Objection is { } objection && !IsAlreadyGone(objection);
        return isObjectedTo || Remarks.Complain(branch);
    }

    /// <summary>To a method that removes something, only a missing user is an obstacle.</summary>
    private bool IsAlreadyGone(Objection objection)
    {
        if (objection.Missing.IsEmpty || !RefusalWords.Removals.Starts(Words.Split(marked.Method.Name)))
        {
            return false;
        }

        return objection.Reason != Objection.UnknownUser || RefusalWords.Holdings.Overlaps(objection.Missing);
    }
}
