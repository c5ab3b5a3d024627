using AuditGen.Analyzers.SecretsInLogs.Values;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Flow;

/// <summary>Works out what a condition tells about the branches that follow it.</summary>
internal sealed class Branches(Interpreter run)
{
    /// <summary>The state where the condition has that outcome.</summary>
    public FlowState Assuming(IOperation condition, bool outcome)
    {
        // A secret that has just been found empty gives nothing away.
        return outcome && TestedForEmptiness(condition) is { } variable
            ? run.State.With(variable, Value.Harmless)
            : run.State;
    }

    private object? TestedForEmptiness(IOperation condition) =>
        condition is IInvocationOperation { Arguments: [var tested] } test
        && SecretCarriers.EmptinessTests.Contains(test.TargetMethod.Name)
            ? FlowState.KeyOf(run.Temporaries.AsWritten(tested.Value))
            : null;
}
