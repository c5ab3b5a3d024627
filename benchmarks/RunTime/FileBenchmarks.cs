using System.Diagnostics.CodeAnalysis;
using NLog.Layouts;
using NLog.Targets;
using Serilog;
using Serilog.Formatting.Compact;

namespace AuditGen.Benchmarks.RunTime;

/// <summary>
/// One five-field record as a JSON line in a file, handed to the operating system before the call returns.
/// </summary>
[MemoryDiagnoser(displayGenColumns: false)]
[SuppressMessage("Design", "CA1001", Justification = "The runner calls Close.")]
public class FileBenchmarks
{
    private const int Records = 8000;
    private const string Template = "{event_type} {outcome} {user_id} {role} {granted_by} {days} {request_id}";

    private DirectoryInfo _folder = null!;
    private IDisposable _auditFile = null!;
    private Serilog.Core.Logger _serilog = null!;
    private NLog.LogFactory _nlogFactory = null!;
    private NLog.Logger _nlog = null!;

    [Params(1, 8)]
    public int Threads { get; set; }

    [GlobalSetup]
    public void Open() => Open(key: null);

    [GlobalSetup(Target = nameof(AuditGenKeyedFile))]
    public void OpenKeyed() => Open(TrailData.Key);

    private void Open(string? key)
    {
        _folder = Directory.CreateTempSubdirectory("auditgen-file-");
        _auditFile = AuditFile.Connect(new AuditFileOptions { Directory = _folder.FullName, Key = key });
        _serilog = new LoggerConfiguration()
            .WriteTo.File(
                new CompactJsonFormatter(),
                Path.Combine(_folder.FullName, "serilog.json"),
                fileSizeLimitBytes: null,
                buffered: false
            )
            .CreateLogger();

        var layout = new JsonLayout
        {
            IncludeEventProperties = true,
            Attributes = { new("timestamp", "${date:universalTime=true:format=o}"), new("level", "${level}") },
        };
        _nlogFactory = new NLog.LogFactory();
        var configuration = new NLog.Config.LoggingConfiguration(_nlogFactory);
        configuration.AddRuleForAllLevels(
            new FileTarget("file")
            {
                FileName = Path.Combine(_folder.FullName, "nlog.json"),
                Layout = layout,
                KeepFileOpen = true,
                AutoFlush = true,
            }
        );
        _nlogFactory.Configuration = configuration;
        _nlog = _nlogFactory.GetLogger("audit");
    }

    [GlobalCleanup]
    public void Close()
    {
        _auditFile.Dispose();
        _serilog.Dispose();
        _nlogFactory.Dispose();
        var largest = _folder.GetFiles().Max(file => file.Length);
        _folder.Delete(recursive: true);
        if (largest < Records * 100)
        {
            throw new InvalidOperationException("The records did not reach a file, so the time means nothing.");
        }
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Records)]
    public void AuditGenFile() => OnThreads(Users.GrantTypical);

    [Benchmark(OperationsPerInvoke = Records)]
    public void AuditGenKeyedFile() => OnThreads(Users.GrantTypical);

    [Benchmark(OperationsPerInvoke = Records)]
    public void SerilogFile() =>
        OnThreads(() =>
            _serilog.Information(
                Template,
                "ROLE_CHANGED",
                "success",
                "usr_123",
                "ADMIN",
                "usr_456",
                30,
                Users.RequestId
            )
        );

    [Benchmark(OperationsPerInvoke = Records)]
    public void NLogFile() =>
        OnThreads(() =>
            _nlog.Info(Template, "ROLE_CHANGED", "success", "usr_123", "ADMIN", "usr_456", 30, Users.RequestId)
        );

    private void OnThreads(Action write)
    {
        var threads = Enumerable.Range(0, Threads).Select(_ => new Thread(WriteShare)).ToList();
        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());

        void WriteShare()
        {
            for (var index = 0; index < Records / Threads; index++)
            {
                write();
            }
        }
    }
}
