using System.Diagnostics.CodeAnalysis;
using Castle.DynamicProxy;
using ZLogger;

namespace AuditGen.Benchmarks.RunTime;

/// <summary>
/// One record as JSON to memory. Unless a row says otherwise it has the same ten values: the envelope's five and five
/// fields.
/// </summary>
[MemoryDiagnoser(displayGenColumns: false)]
[SuppressMessage("Performance", "CA1848", Justification = "LogInformation is one of the rows.")]
[SuppressMessage("Performance", "CA1873", Justification = "LogInformation is one of the rows.")]
[SuppressMessage("Performance", "CA1822", Justification = "The runner needs instance methods.")]
[SuppressMessage("Naming", "CA1727", Justification = "The names are those of the audit record.")]
public partial class RecordBenchmarks
{
    private const string FieldsTemplate = "{user_id} {role} {granted_by} {days} {request_id}";
    private const string Template = "{timestamp} {level} {event_type} {outcome} {operation} " + FieldsTemplate;

    private readonly ILoggerFactory _factory = JsonLogger.CreateFactory();
    private readonly ILogger _logger;
    private readonly ILogger _zlogger;
    private readonly IUsers _proxy;
    private readonly Task<bool> _done = Task.FromResult(true);
    private IDisposable? _connection;

    public RecordBenchmarks()
    {
        _logger = _factory.CreateLogger(AuditLog.Category);
        _proxy = new ProxyGenerator().CreateInterfaceProxyWithTarget<IUsers>(
            new PlainUsers(),
            new LoggingInterceptor(_logger)
        );
        _zlogger = LoggerFactory
            .Create(logging =>
                logging.AddZLoggerLogProcessor(options => new ZLoggerMemory(
                    options
                        .UseJsonFormatter(json => json.IncludeProperties = IncludeProperties.ParameterKeyValues)
                        .CreateFormatter()
                ))
            )
            .CreateLogger(AuditLog.Category);
    }

    [GlobalSetup(Target = nameof(MarkedIntoILogger))]
    public void ConnectLogger() => _connection = AuditLog.Connect(_factory);

    [GlobalSetup(Targets = [nameof(MarkedToOwnJson), nameof(MarkedCompletedTask), nameof(MarkedCompletedValueTask)])]
    public void ConnectSink() => _connection = AuditLog.Connect(new AuditTrail(new MemorySink()));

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
            "Users.Grant",
            "usr_123",
            "ADMIN",
            "usr_456",
            30,
            Users.RequestId
        );

    [Benchmark]
    public void LoggerMessageWithoutEnvelope() =>
        GrantedFields(_logger, "usr_123", "ADMIN", "usr_456", 30, Users.RequestId);

    [Benchmark]
    public void LogInformation() =>
        _logger.LogInformation(
            Template,
            DateTime.UtcNow,
            "Information",
            "ROLE_CHANGED",
            "success",
            "Users.Grant",
            "usr_123",
            "ADMIN",
            "usr_456",
            30,
            Users.RequestId
        );

    [Benchmark]
    public void ZLogger()
    {
        var (timestamp, level, event_type, outcome, operation) = (
            DateTime.UtcNow,
            "Information",
            "ROLE_CHANGED",
            "success",
            "Users.Grant"
        );
        var (user_id, role, granted_by, days, request_id) = ("usr_123", "ADMIN", "usr_456", 30, Users.RequestId);
        _zlogger.ZLogInformation(
            $"{timestamp} {level} {event_type} {outcome} {operation} {user_id} {role} {granted_by} {days} {request_id}"
        );
    }

    [Benchmark]
    public void CastleProxy() => _proxy.Grant("usr_123", "ADMIN", "usr_456", 30, Users.RequestId);

    [Benchmark]
    public void MarkedIntoILogger() => Users.GrantTypical();

    [Benchmark]
    public void MarkedToOwnJson() => Users.GrantTypical();

    [Benchmark]
    public Task<bool> MarkedCompletedTask() => Users.GrantAsync("usr_123", DayOfWeek.Monday, _done);

    [Benchmark]
    public ValueTask<bool> MarkedCompletedValueTask() => Users.GrantValueAsync("usr_123", DayOfWeek.Monday);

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
        string granted_by,
        int days,
        Guid request_id
    );

    [LoggerMessage(Level = LogLevel.Information, Message = FieldsTemplate)]
    private static partial void GrantedFields(
        ILogger logger,
        string user_id,
        string role,
        string granted_by,
        int days,
        Guid request_id
    );

    private sealed class LoggingInterceptor(ILogger logger) : IInterceptor
    {
        public void Intercept(IInvocation invocation)
        {
            invocation.Proceed();
            var arguments = invocation.Arguments;
            Granted(
                logger,
                DateTime.UtcNow,
                "Information",
                "ROLE_CHANGED",
                "success",
                "Users.Grant",
                (string)arguments[0]!,
                (string)arguments[1]!,
                (string)arguments[2]!,
                (int)arguments[3]!,
                (Guid)arguments[4]!
            );
        }
    }
}
