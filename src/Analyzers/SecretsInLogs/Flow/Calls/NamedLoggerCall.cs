using AuditGen.Analyzers.SecretsInLogs.Sinks;
using AuditGen.Analyzers.SecretsInLogs.Values;

namespace AuditGen.Analyzers.SecretsInLogs.Flow.Calls;

/// <summary>
/// A call to a logger that is known only by its name. The name says that its arguments are written. Its body, where
/// that can be read, adds what it serializes and takes away what it masks.
/// </summary>
internal sealed class NamedLoggerCall(Interpreter run, Call call, Sink sink)
{
    public void Log()
    {
        var summaries = run.Callees.SummariesOf(call).ToList();
        var arguments = call.Rest.Select(argument =>
            IsWritten(argument) && !IsMasked(argument, summaries) ? argument : Masked(argument)
        );
        run.Leaks.Log(sink, call.Method, [.. arguments]);
        foreach (var summary in summaries)
        {
            run.Summaries.ApplyLeaks(summary, call);
        }
    }

    private static bool IsMasked(Operand argument, List<Summary> summaries) =>
        argument.Parameter is { } parameter
        && summaries.Count > 0
        && summaries.TrueForAll(summary => summary.Masks(parameter.Ordinal));

    private static Operand Masked(Operand argument) => argument with { Value = Value.Harmless, Type = null };

    private bool IsWritten(Operand argument) =>
        !sink.WritesOnlyMessages || NamedLoggers.IsMessageName(argument.Parameter?.Name ?? "");
}
