using AuditGen.Analyzers.SecretsInLogs.Sources;
using AuditGen.Analyzers.SecretsInLogs.Values;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Flow;

/// <summary>Works out what a condition tells about the branches that follow it.</summary>
internal sealed class Branches(Interpreter run)
{
    /// <summary>The state where the condition has that outcome, or null where it cannot have it.</summary>
    public FlowState? Assuming(IOperation condition, bool outcome)
    {
        if (run.Switches.ValueOf(condition) is bool known && known != outcome)
        {
            return null;
        }

        if (TokenReplies.FailsWhen(condition, run.Temporaries.AsWritten) == outcome)
        {
            return run.State.AfterFailedRequest();
        }

        if (FoundEmpty(condition, outcome) is { } empty)
        {
            return AfterEmpty(empty);
        }

        var harmless = TakenForPath(condition) ?? Excerpts.FoundShort(condition, outcome);
        return harmless is null ? run.State : Without(harmless);
    }

    /// <summary>What is looked for on disk is where a key is kept, and not the key.</summary>
    private static IOperation? TakenForPath(IOperation condition) =>
        condition
            is IInvocationOperation
            {
                TargetMethod: { Name: "Exists", ContainingType.Name: "File" },
                Arguments: [var path]
            }
            ? path.Value
            : null;

    private static bool IsNull(IOperation operation) =>
        operation.WithoutConversions().ConstantValue is { HasValue: true, Value: null };

    /// <summary>What that outcome shows to be null or empty.</summary>
    private static IOperation? FoundEmpty(IOperation condition, bool outcome) =>
        condition switch
        {
            IInvocationOperation { Arguments: [var tested] } test
                when outcome && SecretCarriers.EmptinessTests.Contains(test.TargetMethod.Name) => tested.Value,
            IBinaryOperation test
                when IsNull(test.RightOperand)
                    && test.OperatorKind == (outcome ? BinaryOperatorKind.Equals : BinaryOperatorKind.NotEquals) =>
                test.LeftOperand,
            IIsPatternOperation { Pattern: IConstantPatternOperation pattern } test
                when outcome && IsNull(pattern.Value) => test.Value,
            _ => null,
        };

    /// <summary>
    /// An empty secret is in nothing that was made of it, and not in the reply that it was read from.
    /// </summary>
    private FlowState AfterEmpty(IOperation empty)
    {
        var state = Without(empty);
        var variable = run.Temporaries.AsWritten(empty).ReferencedSymbol();
        if (variable is not null && run.Knowledge.Symbols.IsSecret(variable))
        {
            var name = SecretSymbols.NameOf(variable);
            state = state.Without(secret => secret.Name == name);
        }

        return state.HasReply ? state.AfterFailedRequest() : state;
    }

    /// <summary>The state in which that text or object gives nothing away.</summary>
    private FlowState Without(IOperation harmless)
    {
        var before = run.State;
        if (!MayGiveSecretAway(harmless.WithoutConversions().Type))
        {
            return before;
        }

        run.Writer.Change(run.Temporaries.AsWritten(harmless), _ => Value.Harmless);
        (var after, run.State) = (run.State, before);
        return after;
    }

    private bool MayGiveSecretAway(ITypeSymbol? type) =>
        type switch
        {
            null => false,
            { SpecialType: SpecialType.System_String } => true,
            _ => !run.Knowledge.Objects.SecretsIn(type, run.Depth, run.CancellationToken).IsEmpty,
        };
}
