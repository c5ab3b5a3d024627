using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.ThinRecords;

/// <summary>Finds the <c>catch</c> clauses that end the work, and tell the record nothing.</summary>
internal sealed class SwallowedExceptions(MarkedBody marked, Exits exits, Tellings tellings, Endings endings)
{
    public IEnumerable<HiddenRefusal> Find()
    {
        var returning = exits.All.Select(JudgeReturn);
        var goingOn = MarkedBody.OwnOperations(marked.Operation).OfType<ICatchClauseOperation>().Select(JudgeGoingOn);
        return returning.Concat(goingOn).OfType<HiddenRefusal>();
    }

    private static bool EndsTheWork(ICatchClauseOperation clause)
    {
        var attempt = (ITryOperation)clause.Parent!;
        var caught = Words.Split(clause.ExceptionType.Name).Concat(clause.Filter?.AllWords() ?? []);
        var isDoneAnyway = RefusalWords.Needless.Overlaps(caught) || Work.IsIn(clause);
        if (isDoneAnyway || Branches.Before(attempt).Any(Work.IsIn))
        {
            return false;
        }

        var calls = attempt.Body.Descendants().OfType<IInvocationOperation>();
        return Work.IsIn(attempt.Body) || !calls.All(Work.IsNotice);
    }

    private static string NameOf(ICatchClauseOperation clause) =>
        clause.ExceptionType.SpecialType == SpecialType.System_Object ? nameof(Exception) : clause.ExceptionType.Name;

    private static string CauseOf(ICatchClauseOperation clause) => $"after it catches {NameOf(clause)} and goes on";

    private static string ReasonFor(ICatchClauseOperation clause) =>
        clause.Locals is [{ Type.Name: nameof(Exception) } error, ..]
            ? $"{CodeText.Escape(error.Name)}.GetType().Name"
            : $"\"{NameOf(clause)}\"";

    // A return on a condition inside a catch is often the one for "already done", so only the catch's own counts.
    private HiddenRefusal? JudgeReturn(Exit exit)
    {
        if (exit.Branches is not [{ Catch: { } clause }, ..])
        {
            return null;
        }

        if (!exits.ReadsAsSuccess(exit) || !EndsTheWork(clause) || tellings.AreOn(exit))
        {
            return null;
        }

        var repair = Repair.Fail(exit.Statement, ReasonFor(clause));
        return new(exit.Location, CauseOf(clause), HiddenRefusal.SayFailure, repair);
    }

    /// <summary>A <c>catch</c> that neither returns nor throws goes on to the method's ordinary end.</summary>
    private HiddenRefusal? JudgeGoingOn(ICatchClauseOperation clause)
    {
        var branch = new Branch(clause.Parent!, [clause], Test: null, Objection: null);
        if (!EndsTheWork(clause) || endings.FindSuccess(branch) is not { } ending || ending.Steps.Any(Work.IsIn))
        {
            return null;
        }

        const string Remedy = "Call CurrentAudit.Fail(\"Reason\") in the catch";
        var repair = Repair.Fail(clause.Handler.Syntax, ReasonFor(clause));
        return new(ending.Location, CauseOf(clause), Remedy, repair);
    }
}
