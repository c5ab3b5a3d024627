using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.ThinRecords;

/// <summary>
/// Finds the guards around all of the work, such as <c>if (user is not null) { … }</c> or <c>user?.Grant()</c>, past
/// which the method ends as if it had been done.
/// </summary>
internal sealed class SkippedWork(MarkedBody marked, Endings endings)
{
    private const string Remedy =
        "Call CurrentAudit.Fail(\"Reason\") in that case, or return a result that says failure";

    public IEnumerable<HiddenRefusal> Find() =>
        MarkedBody.OwnOperations(marked.Operation).SelectMany(WaysPastWork).Select(Judge).OfType<HiddenRefusal>();

    private static IEnumerable<Branch> WaysPastWork(IOperation operation) =>
        operation switch
        {
            IConditionalOperation { Syntax: IfStatementSyntax } choice =>
            [
                Branches.Of(choice, holds: false),
                Branches.Of(choice, holds: true),
            ],
            IExpressionStatementOperation { Operation: IConditionalAccessOperation { Operation: var value } } =>
            [
                new(operation, [], value, Objection.ToNull(value)),
            ],
            _ => [],
        };

    /// <summary>Whether all the work is behind the test, or is what the test asks about.</summary>
    private static bool SkipsAllWork(Branch branch, Ending ending)
    {
        var earlier = Branches.Before(branch.Fork).Where(Work.MayBeIn).ToList();
        var hasWork = Work.MayBeIn(branch.Fork) || earlier.Count > 0;
        var hasOtherWork =
            !earlier.TrueForAll(branch.TestsResultOf) || branch.Steps.Concat(ending.Steps).Any(Work.MayBeIn);
        return hasWork && !hasOtherWork;
    }

    /// <summary>Whether an earlier <c>if</c> has dealt with the same missing thing.</summary>
    private static bool IsSettledBefore(Branch branch) =>
        branch.Objection is { Missing: [_, ..] missing }
        && Branches
            .Before(branch.Fork)
            .OfType<IConditionalOperation>()
            .Any(earlier => Guards.Read(earlier.Condition, holds: true)?.Missing.SequenceEqual(missing) == true);

    /// <summary>Whether the branch finds a stand-in for what is missing, as in <c>user = new()</c>.</summary>
    private static bool MakesUpForIt(Branch branch) =>
        branch.Objection is { Missing: [_, ..] missing }
        && branch
            .Steps.SelectMany(MarkedBody.OwnOperations)
            .OfType<IAssignmentOperation>()
            .Any(assignment => assignment.Target.NameWords().SequenceEqual(missing));

    /// <summary>The branch's own statement, or else the <c>if</c> that can be given an <c>else</c>.</summary>
    private static SyntaxNode? PlaceOfRepair(Branch branch) =>
        branch switch
        {
            { Steps: [{ Syntax: var own }] } => own is IfStatementSyntax ? null : own,

            // After any other statement, the else might go to an if inside it.
            { Fork.Syntax: IfStatementSyntax { Statement: BlockSyntax or ExpressionStatementSyntax } guard } => guard,
            _ => null,
        };

    private HiddenRefusal? Judge(Branch branch)
    {
        if (branch.Objection is { IsOmission: true } || !branch.IsRefusal())
        {
            return null;
        }

        if (IsSettledBefore(branch) || MakesUpForIt(branch))
        {
            return null;
        }

        if (endings.FindSuccess(branch) is not { } ending || !SkipsAllWork(branch, ending))
        {
            return null;
        }

        var line = branch.Fork.Syntax.GetLocation().GetLineSpan().StartLinePosition.Line + 1;
        var cause = $"when the test on line {line} skips its work";
        return new(ending.Location, cause, Remedy, Repair.Refuse(PlaceOfRepair(branch), branch));
    }
}
