using System.Text;
using Microsoft.Extensions.Logging;

namespace AuditGen.Cli.Tests.Trail.Support;

/// <summary>
/// The real writer, as a process of its own would have it. Sinks for one path share a file,
/// so each application reaches the directory through its own link.
/// </summary>
public sealed class Application : ILoggerFactory, ILogger
{
    private readonly string _directory;
    private readonly string _link;
    private readonly string? _key;
    private readonly AuditFile _file;
    private readonly List<string> _log;
    private bool _isKilled;
    private int _written;

    public Application(string directory, List<string> log, string? key = null, int retentionDays = 365)
    {
        _directory = Directory.CreateDirectory(directory).FullName;
        _link = $"{directory}-{Guid.NewGuid():N}";
        _log = log;
        _key = key;
        Directory.CreateSymbolicLink(_link, _directory);
        _file = new AuditFile(
            new AuditFileOptions
            {
                Directory = _link,
                Key = key,
                RetentionDays = retentionDays,
            },
            this
        );
    }

    public Application Write(DateTime time, int count = 1)
    {
        for (var index = 0; index < count; index++)
        {
            Write(RecordLine.Of(time, "ROLE_CHANGED", $"`user_id`:`u{++_written}`,`role`:`Zoë`"), time);
        }

        return this;
    }

    /// <summary>One record is refused, because the directory cannot be reached.</summary>
    public void FailToWrite(DateTime time)
    {
        // Closing settles a burst, in which the writer would not look at the directory again.
        new AuditFile(new AuditFileOptions { Directory = _link, Key = _key }).Dispose();
        File.Delete(_link);
        File.WriteAllText(_link, "in the way");
        Assert.ThrowsAny<IOException>(() => Write(time));
        File.Delete(_link);
        Directory.CreateSymbolicLink(_link, _directory);
    }

    public void LogCheckpoint() => _file.LogCheckpoint();

    public void Stop(DateTime time)
    {
        Write(RecordLine.Of(time, "AUDIT_STOPPED"), time);
        _file.Dispose();
    }

    /// <summary>Ends with no last record and no last checkpoint.</summary>
    public void Kill()
    {
        _isKilled = true;
        _file.Dispose();
    }

    void IDisposable.Dispose() => Kill();

    ILogger ILoggerFactory.CreateLogger(string categoryName) => this;

    void ILoggerFactory.AddProvider(ILoggerProvider provider) => throw new NotSupportedException();

    IDisposable? ILogger.BeginScope<TState>(TState state) => null;

    bool ILogger.IsEnabled(LogLevel logLevel) => !_isKilled;

    void ILogger.Log<TState>(
        LogLevel logLevel,
        EventId eventId,
        TState state,
        Exception? exception,
        Func<TState, Exception?, string> formatter
    )
    {
        lock (_log)
        {
            _log.Add(formatter(state, exception));
        }
    }

    private void Write(string record, DateTime time) => _file.Write(time, Encoding.UTF8.GetBytes(record + '\n'));
}
