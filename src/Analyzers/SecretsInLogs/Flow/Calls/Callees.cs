using AuditGen.Analyzers.SecretsInLogs.Values;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Analyzers.SecretsInLogs.Flow.Calls;

/// <summary>Finds the summaries of what a call may run.</summary>
internal sealed class Callees(Interpreter run)
{
    private Knowledge Knowledge => run.Knowledge;

    /// <summary>
    /// The summary of the one body that the call runs, for its tainted operands. Without any, only a callee that may
    /// hold a secret of its own is read.
    /// </summary>
    public Summary? SummaryOf(Call call, bool hasHint)
    {
        if (!Knowledge.Code.Declares(call.Method))
        {
            return null;
        }

        var inputs = InputsOf(call);
        return inputs == InputSet.None && !hasHint
            ? null
            : Summarize(Knowledge.Code.Implementation(call.Method, run.CancellationToken), call, inputs);
    }

    /// <summary>The summaries of each implementation in the project, and of what libraries have published.</summary>
    public IEnumerable<Summary> SummariesOf(Call call)
    {
        var inputs = InputsOf(call);
        if (inputs == InputSet.None)
        {
            return [];
        }

        return Knowledge
            .Code.Implementations(call.Method, run.CancellationToken)
            .Select(callee => Summarize(callee, call, inputs))
            .Append(Knowledge.Libraries.SummaryOf(call))
            .OfType<Summary>();
    }

    private static bool MayReturnText(IMethodSymbol method) =>
        method.MethodKind == MethodKind.Constructor || Carriers.CarriesText(method.ReturnType);

    /// <summary>A <c>Password</c> that is given as <c>hashString</c> or <c>storedHash</c> is the hash of one.</summary>
    private static bool IsTakenAsHash(Operand operand)
    {
        var words = Words.Split(operand.Parameter?.Name ?? "");
        return words.Any(SecretWords.Hashes.Contains) && !words.Any(SecretWords.Prepositions.Contains);
    }

    private Summary? Summarize(IMethodSymbol callee, Call call, InputSet inputs) =>
        Knowledge.Summaries.Of(new(callee, inputs, run.Depth, run.Switches.In(call)), run.CancellationToken);

    private InputSet InputsOf(Call call) =>
        call
            .Operands.Where(operand => Substitution.Passed(run, operand).IsTainted && !IsTakenAsHash(operand))
            .Where(operand => MayReturnText(call.Method) || call.Returns(operand) || Blame.IsAnyones(call, operand))
            .Aggregate(InputSet.None, (inputs, operand) => inputs.With(operand.Parameter?.Ordinal ?? Input.Receiver));
}
