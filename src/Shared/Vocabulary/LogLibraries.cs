using static AuditGen.Shared.Vocabulary.SecretWords;

namespace AuditGen.Shared.Vocabulary;

/// <summary>Methods of a library that write their arguments to a log. A name may start or end with <c>*</c>.</summary>
/// <param name="Library">The first part of the namespace.</param>
/// <param name="Types">The types that they are called on.</param>
/// <param name="Methods">Their names.</param>
/// <param name="Except">Names that are left out.</param>
internal sealed record LogMethods(string Library, string Types, string Methods = "*", string Except = "")
{
    public bool Contains(string type, string method) =>
        Lists(Types, type) && Lists(Methods, method) && !Lists(Except, method);

    private static bool Lists(string patterns, string name) => Set(patterns).Any(pattern => Matches(pattern, name));

    private static bool Matches(string pattern, string name) =>
        pattern switch
        {
            ['*', ..] => name.EndsWith(pattern.TrimStart('*'), StringComparison.Ordinal),
            [.., '*'] => name.StartsWith(pattern.TrimEnd('*'), StringComparison.Ordinal),
            _ => name == pattern,
        };
}

/// <summary>The logging and telemetry libraries that are known by their types.</summary>
internal static class LogLibraries
{
    public static readonly LogMethods[] All =
    [
        new("System", "Console", "Write WriteLine"),
        new("System", "Debug Trace TraceSource EventLog Debugger"),
        new(
            "System",
            "Activity ActivitySource",
            Except: "SetCustomProperty GetCustomProperty GetTagItem GetBaggageItem"
        ),
        new("Serilog", "Log ILogger Logger LogContext IDiagnosticContext"),
        new("Serilog", "LoggerEnrichmentConfiguration", "WithProperty"),
        new("NLog", "Logger ILogger ILoggerBase LogEventBuilder ScopeContext"),
        new("NLog", "*Context", "Set SetScoped Push"),
        new("log4net", "ILog ILogger ThreadContextStack LogicalThreadContextStack MDC NDC"),
        new("AuditGen", "AuditContext"),
    ];
}
