using System.Diagnostics.CodeAnalysis;

namespace AuditGen.Benchmarks.RunTime;

/// <summary>
/// A record of three strings, where what every record costs weighs most. Both rows have the same eight values.
/// </summary>
[MemoryDiagnoser(displayGenColumns: false)]
[SuppressMessage("Performance", "CA1822", Justification = "The runner needs instance methods.")]
[SuppressMessage("Naming", "CA1727", Justification = "The names are those of the audit record.")]
public partial class SmallRecordBenchmarks
{
    private const string Template =
        "{timestamp} {level} {event_type} {outcome} {operation} {user_id} {role} {granted_by}";

    private readonly ILoggerFactory _factory = JsonLogger.CreateFactory();
    private readonly ILogger _logger;
    private IDisposable? _connection;

    public SmallRecordBenchmarks() => _logger = _factory.CreateLogger(AuditLog.Category);

    [GlobalSetup]
    public void Connect() => _connection = AuditLog.Connect(_factory);

    [GlobalCleanup]
    public void Disconnect() => _connection?.Dispose();

    [Benchmark(Baseline = true)]
    public void LoggerMessage() =>
        Granted(
            _logger,
            DateTime.UtcNow,
            "Information",
            "ROLE_CHANGED",
            "success",
            "Users.GrantSmall",
            "usr_123",
            "ADMIN",
            "usr_456"
        );

    [Benchmark]
    public void MarkedIntoILogger() => Users.GrantSmall("usr_123", "ADMIN", "usr_456");

    [LoggerMessage(Level = LogLevel.Information, Message = Template)]
    private static partial void Granted(
        ILogger logger,
        DateTime timestamp,
        string level,
        string event_type,
        string outcome,
        string operation,
        string user_id,
        string role,
        string granted_by
    );
}
