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
    public static IEnumerable<Branch> To(IOperation exit) =>
        Outwards(exit).Select(step => BranchAt(step, step.Parent!)).OfType<Branch>();

    /// <summary>The operation and those around it, as far as the body of its function.</summary>
    public static IEnumerable<IOperation> Outwards(IOperation operation)
    {
        for (
            var step = operation;
            step.Parent is not (null or IAnonymousFunctionOperation or ILocalFunctionOperation);
            step = step.Parent
        )
        {
            yield return step;
        }
    }

    /// <summary>The statements that have run whenever the operation is reached, nearest first.</summary>
    public static IEnumerable<IOperation> Before(IOperation operation) =>
        Outwards(operation).SelectMany(step => SiblingsOf(step).TakeWhile(statement => statement != step).Reverse());

    /// <summary>The statements that follow the operation, in order.</summary>
    public static IEnumerable<IOperation> After(IOperation operation) =>
        Outwards(operation).SelectMany(step => SiblingsOf(step).SkipWhile(statement => statement != step).Skip(1));

    /// <summary>Whether the statement always ends in a <c>return</c> or a <c>throw</c>.</summary>
    public static bool Leaves(IOperation statement) =>
        statement switch
        {
            IBlockOperation { Operations: [.., var last] } => Leaves(last),
            IConditionalOperation { WhenFalse: { } otherwise } choice => Leaves(choice.WhenTrue) && Leaves(otherwise),
            _ => statement is IReturnOperation or IThrowOperation,
        };

    private static IEnumerable<IOperation> SiblingsOf(IOperation step) =>
        (step.Parent as IBlockOperation)?.Operations.Where(statement => statement is not ILocalFunctionOperation) ?? [];

    private static Branch? BranchAt(IOperation step, IOperation parent) =>
        parent switch
        {
            IConditionalOperation choice when step != choice.Condition => OfCondition(choice, step),
            ISwitchExpressionArmOperation { Parent: ISwitchExpressionOperation choice } arm => OfArm(choice, arm),
            ISwitchOperation choice when step is ISwitchCaseOperation section => OfSection(choice, section),
            ITryOperation when step is ICatchClauseOperation => new(parent, [step], Test: null, Objection: null),
            IBlockOperation when step is IReturnOperation => PastTheWork(step),
            _ => null,
        };

    private static Branch OfCondition(IConditionalOperation choice, IOperation taken) =>
        new(choice, [taken], choice.Condition, Guards.Read(choice.Condition, holds: taken == choice.WhenTrue));

    private static Branch OfArm(ISwitchExpressionOperation choice, ISwitchExpressionArmOperation arm) =>
        new(choice, [arm.Value], choice.Value, Guards.ReadPattern(choice.Value, arm.Pattern, matches: true));

    private static Branch OfSection(ISwitchOperation choice, ISwitchCaseOperation section) =>
        new(choice, section.Body, choice.Value, ReadClause(choice.Value, section.Clauses[0]));

    /// <summary>What follows <c>if (allowed) { …; return; }</c> is its <c>else</c>.</summary>
    private static Branch? PastTheWork(IOperation exit)
    {
        var earlier = SiblingsOf(exit).TakeWhile(statement => statement != exit).ToList();
        var fork = earlier
            .OfType<IConditionalOperation>()
            .LastOrDefault(choice => choice.WhenFalse is null && Leaves(choice.WhenTrue));
        if (fork is null || Guards.Read(fork.Condition, holds: false) is not { } objection)
        {
            return null;
        }

        return new(fork, [.. earlier.Skip(earlier.IndexOf(fork) + 1), exit], fork.Condition, objection);
    }

    private static Objection? ReadClause(IOperation value, ICaseClauseOperation clause) =>
        clause switch
        {
            ISingleValueCaseClauseOperation single => Guards.ReadComparison(value, single.Value, areEqual: true),
            IPatternCaseClauseOperation pattern => Guards.ReadPattern(value, pattern.Pattern, matches: true),
            _ => null,
        };
}
