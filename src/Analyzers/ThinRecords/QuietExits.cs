using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.ThinRecords;

/// <summary>Finds early returns and swallowed exceptions that leave the work undone, and tell the record nothing.</summary>
internal sealed class QuietExits(MarkedBody marked, Exits exits)
{
    private const string Remedy = "Call CurrentAudit.Fail(\"Reason\") first, or return a result that says failure";

    private readonly Tellings _tellings = new(marked);

    public IEnumerable<HiddenRefusal> Find()
    {
        var returns = exits.All.Where(exits.ReadsAsSuccess).Select(Judge);
        var catches = MarkedBody
            .OwnOperations(marked.Operation)
            .OfType<ICatchClauseOperation>()
            .Select(JudgeFallThrough);
        return returns.Concat(catches).OfType<HiddenRefusal>();
    }

    private static bool Swallows(Branch branch)
    {
        var (attempt, clause) = ((ITryOperation)branch.Fork, branch.Catch!);
        var caught = Words.Split(clause.ExceptionType.Name).Concat(clause.Filter?.AllWords() ?? []);
        if (RefusalWords.Needless.Overlaps(caught) || Work.IsIn(clause) || Branches.Before(attempt).Any(Work.IsIn))
        {
            return false;
        }

        return Work.IsIn(attempt.Body) || attempt.Body.Descendants().OfType<IInvocationOperation>().Any(IsWork);
    }

    private static bool IsWork(IInvocationOperation call) =>
        !RefusalWords.Notices.Overlaps(call.NameWords().Concat(call.Instance?.NameWords() ?? []));

    /// <summary>Whether the change was made before the fork. One whose result the test asks about may not have been.</summary>
    private static bool FollowsTheWork(Branch branch)
    {
        var asked = branch
            .Test!.DescendantsAndSelf()
            .OfType<ILocalReferenceOperation>()
            .Select(local => local.Local)
            .ToList();
        return Branches.Before(branch.Fork).Where(Work.IsIn).FirstOrDefault() is { } latest
            && !latest
                .Descendants()
                .OfType<IVariableDeclaratorOperation>()
                .Any(variable => asked.Contains(variable.Symbol));
    }

    private static string ReasonFor(ICatchClauseOperation clause) =>
        clause switch
        {
            { Locals: [{ Type.Name: "Exception" } error, ..] } => $"{CodeText.Escape(error.Name)}.GetType().Name",
            { ExceptionType: { SpecialType: SpecialType.None } type } => SymbolDisplay.FormatLiteral(
                type.Name,
                quote: true
            ),
            _ => "\"Exception\"",
        };

    private HiddenRefusal? Judge(Exit exit)
    {
        var branches = Branches.To(exit).ToList();
        if (branches.Count == 0 || _tellings.AreOn(branches, exit))
        {
            return null;
        }

        if (branches.Find(branch => branch.Catch is not null) is { Catch: { } clause } caught)
        {
            // A return on a condition inside a catch is often the one for "already done".
            var isSure = caught == branches[0] && Swallows(caught);
            return isSure
                ? new(
                    exit.Location,
                    "after it swallows an exception",
                    Remedy,
                    FailAt(exit.Statement, ReasonFor(clause))
                )
                : null;
        }

        var branch = branches[0];
        if (!Refuses(branch) || branch.Steps.Any(Work.IsIn) || FollowsTheWork(branch))
        {
            return null;
        }

        var objection = branch.Objection ?? Objection.Refused;
        var repair = objection.IsSure
            ? FailAt(exit.Statement, SymbolDisplay.FormatLiteral(objection.Reason, quote: true))
            : null;
        return new(exit.Location, "when it returns here without doing its work", Remedy, repair);
    }

    private static Repair? FailAt(SyntaxNode? place, string reason) =>
        place is null ? null : new(place, $"Fail({reason})");

    private bool Refuses(Branch branch)
    {
        if (Remarks.FindNothingToDo(branch))
        {
            return false;
        }

        return (branch.Objection is { } objection && !IsAlreadyGone(objection)) || Remarks.Complain(branch);
    }

    /// <summary>To a method that removes something, only a missing user is an obstacle.</summary>
    private bool IsAlreadyGone(Objection objection) =>
        objection.Missing.Length > 0
        && RefusalWords.Removals.Starts(Words.Split(marked.Method.Name))
        && (objection.Reason != Objection.UnknownUser || RefusalWords.Holdings.Overlaps(objection.Missing));

    /// <summary>A <c>catch</c> that neither returns nor throws goes on to the method's ordinary end.</summary>
    private HiddenRefusal? JudgeFallThrough(ICatchClauseOperation clause)
    {
        var branch = new Branch(clause.Parent!, [clause], Test: null, Objection: null);
        var rest = Branches.After(branch.Fork).ToList();
        var isPlain = !MarkedBody
            .OwnOperations(clause)
            .Any(part => part is IReturnOperation or IThrowOperation or IBranchOperation);
        var isRetried = clause.Syntax.Ancestors().TakeWhile(node => node != marked.Declaration).Any(IsLoop);
        var decidesLater = rest.SelectMany(MarkedBody.OwnOperations)
            .Any(part => part is IConditionalOperation or IThrowOperation);
        if (!isPlain || isRetried || decidesLater || rest.Exists(Work.IsIn) || !Swallows(branch))
        {
            return null;
        }

        var end = exits.All.FirstOrDefault(exit => rest.Contains(exit.Return));
        if (
            (end is not null && !exits.ReadsAsSuccess(end))
            || _tellings.AreOn([branch with { Steps = [clause, .. rest] }], end)
        )
        {
            return null;
        }

        var cause =
            $"after its catch of {(clause.ExceptionType.SpecialType == SpecialType.None ? clause.ExceptionType.Name : "everything")} swallows an exception";
        return new(
            end?.Location ?? marked.ResultTypeLocation,
            cause,
            "Call CurrentAudit.Fail(\"Reason\") in the catch",
            FailAt(clause.Handler.Syntax, ReasonFor(clause))
        );
    }

    private static bool IsLoop(SyntaxNode node) =>
        node is ForStatementSyntax or WhileStatementSyntax or DoStatementSyntax or CommonForEachStatementSyntax;
}
