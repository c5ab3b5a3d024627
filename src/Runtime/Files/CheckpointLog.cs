#if NET
using AuditGen.Files.Chain;
using Microsoft.Extensions.Logging;

namespace AuditGen.Files;

/// <summary>
/// Logs how far the files have come, so that a proof of it leaves the machine with the application's logs.
/// </summary>
internal sealed partial class CheckpointLog : IDisposable
{
    private const string Category = "AuditGen.Checkpoint";
    private const int DelayInMilliseconds = 10_000;

    private readonly DirectoryWriter _writer;
    private readonly ILogger _logger;
    private readonly Timer _timer;
    private Checkpoint[] _logged = [];
    private volatile bool _isTimerSet;

    public CheckpointLog(DirectoryWriter writer, ILoggerFactory loggerFactory)
    {
        _writer = writer;
        _logger = loggerFactory.CreateLogger(Category);
        _timer = DetachedTimer.Create(LogNow);
    }

    public void LogSoon()
    {
        if (!_isTimerSet)
        {
            _isTimerSet = true;
            _timer.Change(DelayInMilliseconds, Timeout.Infinite);
        }
    }

    public void LogNow()
    {
        _isTimerSet = false;
        var heads = _writer.Heads();
        try
        {
            foreach (var head in heads.Except(Interlocked.Exchange(ref _logged, heads)))
            {
                var word = head.ToString();
                Log(_logger, word);
            }
        }
        catch (Exception)
        {
            // On the timer's thread, a broken provider would end the process.
        }
    }

    public void Dispose()
    {
        _timer.Dispose();
        LogNow();
    }

    [LoggerMessage(1, LogLevel.Information, "Audit checkpoint {Checkpoint}", EventName = "AuditCheckpoint")]
    private static partial void Log(ILogger logger, string checkpoint);
}
#endif
