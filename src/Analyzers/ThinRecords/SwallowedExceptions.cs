using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.ThinRecords;

/// <summary>Finds the <c>catch</c> clauses that end the work, and tell the record nothing.</summary>
internal sealed class SwallowedExceptions(MarkedBody marked, Exits exits, Tellings tellings)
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

        return Work.IsIn(attempt.Body) || attempt.Body.Descendants().OfType<IInvocationOperation>().Any(MayBeWork);
    }

    private static bool MayBeWork(IInvocationOperation call) =>
        !RefusalWords.Notices.Overlaps(call.NameWords().Concat(call.Instance?.NameWords() ?? []));

    private static bool IsInLoop(IOperation operation) => Branches.Outwards(operation).OfType<ILoopOperation>().Any();

    private static bool Jumps(IOperation operation) =>
        operation is IReturnOperation or IThrowOperation or IBranchOperation;

    private static bool Decides(IOperation operation) => operation is IConditionalOperation or IThrowOperation;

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

        return new(
            exit.Location,
            CauseOf(clause),
            HiddenRefusal.SayFailure,
            Repair.Fail(exit.Statement, ReasonFor(clause))
        );
    }

    /// <summary>A <c>catch</c> that neither returns nor throws goes on to the method's ordinary end.</summary>
    private HiddenRefusal? JudgeGoingOn(ICatchClauseOperation clause)
    {
        if (MarkedBody.OwnOperations(clause).Any(Jumps) || IsInLoop(clause) || !EndsTheWork(clause))
        {
            return null;
        }

        var rest = Branches.After(clause.Parent!).ToList();
        if (rest.SelectMany(MarkedBody.OwnOperations).Any(Decides) || rest.Exists(Work.IsIn))
        {
            return null;
        }

        var end = exits.All.FirstOrDefault(exit => rest.Contains(exit.Return));
        var endsInSuccess = end is null || exits.ReadsAsSuccess(end);
        var way = new Branch(clause.Parent!, [clause, .. rest], Test: null, Objection: null);
        if (!endsInSuccess || tellings.AreOn([way], end?.Value))
        {
            return null;
        }

        const string Remedy = "Call CurrentAudit.Fail(\"Reason\") in the catch";
        var repair = Repair.Fail(clause.Handler.Syntax, ReasonFor(clause));
        return new(end?.Location ?? marked.ResultTypeLocation, CauseOf(clause), Remedy, repair);
    }
}
