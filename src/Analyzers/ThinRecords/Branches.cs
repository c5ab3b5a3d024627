using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.ThinRecords;

/// <summary>Finds the branch that an exit is on, and what runs before and after it.</summary>
internal static class Branches
{
    /// <summary>The branches around and before the exit, innermost first.</summary>
    public static IEnumerable<Branch> To(IOperation exit) =>
        Outwards(exit).Select(step => BranchAt(step, step.Parent!)).OfType<Branch>();

    /// <summary>The operation and those around it, as far as the body of its function.</summary>
    public static IEnumerable<IOperation> Outwards(IOperation operation)
    {
        for (var step = operation; !IsWholeBody(step); step = step.Parent!)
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

    public static bool IsInLoop(IOperation operation) => Outwards(operation).OfType<ILoopOperation>().Any();

    /// <summary>The branch that is taken if the condition has that value. A missing <c>else</c> has no steps.</summary>
    public static Branch Of(IConditionalOperation choice, bool holds)
    {
        var taken = holds ? choice.WhenTrue : choice.WhenFalse;
        return new(choice, taken is null ? [] : [taken], choice.Condition, Guards.Read(choice.Condition, holds));
    }

    private static bool IsWholeBody(IOperation step) =>
        step.Parent is null or IAnonymousFunctionOperation or ILocalFunctionOperation;

    private static IEnumerable<IOperation> SiblingsOf(IOperation step)
    {
        var statements = step.Parent switch
        {
            IBlockOperation block => block.Operations,
            ISwitchCaseOperation section when step is not ICaseClauseOperation => section.Body,
            _ => [],
        };
        return statements.Where(statement => statement is not ILocalFunctionOperation);
    }

    private static Branch? BranchAt(IOperation step, IOperation parent) =>
        parent switch
        {
            IConditionalOperation choice when step != choice.Condition => Of(choice, holds: step == choice.WhenTrue),
            ISwitchExpressionArmOperation { Parent: ISwitchExpressionOperation choice } arm => OfArm(choice, arm),
            ISwitchOperation choice when step is ISwitchCaseOperation section => OfSection(choice, section),
            ITryOperation when step is ICatchClauseOperation => new(parent, [step], Test: null, Objection: null),
            IBlockOperation when step is IReturnOperation => PastTheWork(step),
            _ => null,
        };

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
        if (fork is null || Of(fork, holds: false) is not { Objection: not null } otherwise)
        {
            return null;
        }

        // After "if (existing is not null) return;" comes the work itself, under whatever name.
        var between = earlier.Skip(earlier.IndexOf(fork) + 1).ToList();
        return between.Exists(Work.MayBeIn) ? null : otherwise with { Steps = [.. between, exit] };
    }

    private static Objection? ReadClause(IOperation value, ICaseClauseOperation clause) =>
        clause switch
        {
            ISingleValueCaseClauseOperation single => Guards.ReadComparison(value, single.Value, areEqual: true),
            IPatternCaseClauseOperation pattern => Guards.ReadPattern(value, pattern.Pattern, matches: true),
            _ => null,
        };
}
