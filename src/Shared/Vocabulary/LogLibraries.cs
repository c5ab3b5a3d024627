using static AuditGen.Shared.Vocabulary.SecretWords;

namespace AuditGen.Shared.Vocabulary;

/// <summary>Methods of a library that write their arguments to a log. A name may start or end with <c>*</c>.</summary>
/// <param name="Library">The first part of the namespace.</param>
/// <param name="Types">The types that they are called on.</param>
/// <param name="Methods">Their names.</param>
/// <param name="Except">Names that are left out.</param>
internal sealed record LogMethods(string Library, string Types, string Methods = "*", string Except = "")
{
    private readonly string[] _types = [.. Set(Types)];
    private readonly string[] _methods = [.. Set(Methods)];
    private readonly string[] _except = [.. Set(Except)];

    /// <summary>Whether an object that they are given is sent as JSON.</summary>
    public bool Serializes { get; init; }

    public bool Contains(string type, string method) =>
        Lists(_types, type) && Lists(_methods, method) && !Lists(_except, method);

    private static bool Lists(string[] patterns, string name)
    {
        foreach (var pattern in patterns)
        {
            if (Matches(pattern, name))
            {
                return true;
            }
        }

        return false;
    }

    private static bool Matches(string pattern, string name) =>
        pattern switch
        {
            ['*', ..] => name.EndsWith(pattern.TrimStart('*'), StringComparison.Ordinal),
            [.., '*'] => string.CompareOrdinal(name, 0, pattern, 0, pattern.Length - 1) == 0,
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
        new("System", "EventSource", "Write*"),
        new("System", "Counter Histogram UpDownCounter Gauge", "Add Record"),
        new("OpenTelemetry", "TelemetrySpan Baggage", "SetAttribute AddEvent RecordException SetBaggage"),
        new("Microsoft", "HttpLoggingInterceptorContext", "AddParameter"),
        new("Microsoft", "TelemetryClient", "Track* StartOperation"),
        new(
            "Microsoft",
            "TraceTelemetry EventTelemetry ExceptionTelemetry DependencyTelemetry RequestTelemetry",
            ".ctor"
        ),
        new("Sentry", "SentrySdk IHub ISentryClient SentryClient", "CaptureEvent") { Serializes = true },
        new("Sentry", "SentrySdk IHub ISentryClient SentryClient", "Capture* AddBreadcrumb SetTag* StartTransaction"),
        new("Sentry", "Scope SentryEvent IEventLike IHasTags ISpan", "SetTag* AddBreadcrumb StartChild"),
        new("Sentry", "Scope SentryEvent IHasExtra IHasData ISpan", "SetExtra* SetData") { Serializes = true },
    ];

    /// <summary>Those whose type's name is telling enough without its namespace.</summary>
    public static readonly LogMethods[] KnownByLook =
    [
        new("", "Console Debug Trace TraceSource EventLog", "Write* Print Trace*"),
        new("", "Activity activity span", "SetTag AddTag AddBaggage SetBaggage SetAttribute"),
        new("", "TelemetryClient", "Track*"),
        new("", "SentrySdk IHub", "Capture* AddBreadcrumb"),
        new("", "*", "WriteEvent LogTrace LogDebug LogInformation LogWarning LogError LogCritical"),
    ];

    /// <summary>The framework's loggers that print a collection as the name of its type.</summary>
    public static readonly HashSet<string> TextOnly = Set("Console Debug Trace TraceSource EventLog Debugger");

    /// <summary>Dictionaries whose entries go out with a log entry.</summary>
    public static readonly HashSet<string> PropertyBags = Set("Properties GlobalProperties Contexts");

    /// <summary>The namespaces in which they do.</summary>
    public static readonly string[] PropertyBagOwners = ["Microsoft.ApplicationInsights", "Sentry", "NLog"];
}
