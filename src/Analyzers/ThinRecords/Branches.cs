using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.ThinRecords;

/// <summary>The way that leads to an exit in place of the method's work.</summary>
/// <param name="Fork">The <c>if</c>, <c>switch</c> or <c>try</c> at which it leaves the work.</param>
/// <param name="Steps">What runs from there to the exit.</param>
/// <param name="Test">What decided; null in a <c>catch</c>.</param>
/// <param name="Objection">What the test found wrong, where its form shows that.</param>
internal sealed record Branch(IOperation Fork, ImmutableArray<IOperation> Steps, IOperation? Test, Objection? Objection)
{
    public ICatchClauseOperation? Catch => Steps.FirstOrDefault() as ICatchClauseOperation;

    public ImmutableArray<ILocalSymbol> TestedVariables { get; } =
    [.. Test.DescendantsAndSelf().OfType<ILocalReferenceOperation>().Select(use => use.Local)];
}

/// <summary>Finds the branch that an exit is on, and what runs before and after it.</summary>
internal static class Branches
{
    /// <summary>The branches around and before the exit, innermost first.</summary>
    public static IEnumerable<Branch> To(IOperation exit)
    {
        for (var step = exit; step.Parent is { } parent and not IAnonymousFunctionOperation; step = parent)
        {
            if (BranchAt(step, parent) is { } branch)
            {
                yield return branch;
            }
        }
    }

    /// <summary>The statements that have run whenever the operation is reached, nearest first.</summary>
    public static IEnumerable<IOperation> Before(IOperation operation) =>
        Around(operation, (block, step) => block.Operations.TakeWhile(statement => statement != step).Reverse());

    /// <summary>The statements that follow the operation, in order.</summary>
    public static IEnumerable<IOperation> After(IOperation operation) =>
        Around(operation, (block, step) => block.Operations.SkipWhile(statement => statement != step).Skip(1));

    /// <summary>Whether the statement always ends in a <c>return</c> or a <c>throw</c>.</summary>
    public static bool Leaves(IOperation statement) =>
        statement switch
        {
            IBlockOperation { Operations: [.., var last] } => Leaves(last),
            IConditionalOperation { WhenFalse: { } otherwise } choice => Leaves(choice.WhenTrue) && Leaves(otherwise),
            _ => statement is IReturnOperation or IThrowOperation,
        };

    private static IEnumerable<IOperation> Around(
        IOperation operation,
        Func<IBlockOperation, IOperation, IEnumerable<IOperation>> pick
    )
    {
        for (var step = operation; step.Parent is { } parent and not IAnonymousFunctionOperation; step = parent)
        {
            foreach (var statement in parent is IBlockOperation block ? pick(block, step) : [])
            {
                yield return statement;
            }
        }
    }

    private static Branch? BranchAt(IOperation step, IOperation parent) =>
        parent switch
        {
            IConditionalOperation choice when step != choice.Condition => new(
                choice,
                [step],
                choice.Condition,
                Guards.Read(choice.Condition, holds: step == choice.WhenTrue)
            ),
            ISwitchExpressionArmOperation { Parent: ISwitchExpressionOperation choice } arm => new(
                choice,
                [step],
                choice.Value,
                Guards.ReadPattern(choice.Value, arm.Pattern, matches: true)
            ),
            ISwitchOperation choice when step is ISwitchCaseOperation section => new(
                choice,
                section.Body,
                choice.Value,
                section.Clauses.Select(clause => ReadClause(choice.Value, clause)).FirstOrDefault()
            ),
            ITryOperation attempt when step is ICatchClauseOperation => new(
                attempt,
                [step],
                Test: null,
                Objection: null
            ),
            IBlockOperation block when step is IReturnOperation => PastTheWork(block, step),
            _ => null,
        };

    /// <summary>What follows <c>if (allowed) { …; return; }</c> is its <c>else</c>.</summary>
    private static Branch? PastTheWork(IBlockOperation block, IOperation exit)
    {
        var earlier = block.Operations.TakeWhile(statement => statement != exit).ToList();
        var index = earlier.FindLastIndex(statement =>
            statement is IConditionalOperation { WhenFalse: null } choice && Leaves(choice.WhenTrue)
        );
        if (
            index < 0
            || earlier[index] is not IConditionalOperation fork
            || Guards.Read(fork.Condition, holds: false) is not { } objection
        )
        {
            return null;
        }

        return new(fork, [.. earlier.Skip(index + 1), exit], fork.Condition, objection);
    }

    private static Objection? ReadClause(IOperation value, ICaseClauseOperation clause) =>
        clause switch
        {
            ISingleValueCaseClauseOperation single => Guards.ReadComparison(value, single.Value, areEqual: true),
            IPatternCaseClauseOperation pattern => Guards.ReadPattern(value, pattern.Pattern, matches: true),
            _ => null,
        };
}
