#if NET
using System.Diagnostics.Metrics;
using System.Reflection;
using AuditGen.Files;
using Microsoft.Extensions.Logging;

namespace AuditGen;

/// <summary>
/// Keeps records as JSON lines in a file for each UTC day. A record is with the operating system when
/// <see cref="Write"/> returns. Any number of processes can use the same directory.
/// </summary>
public sealed partial class AuditFile : IAuditSink, IDisposable
{
    private static readonly Counter<long> Failures = new Meter("AuditGen").CreateCounter<long>(
        "auditgen.file.failures",
        "{record}",
        "Audit records that the file could not take, and that went to standard error."
    );

    private readonly DirectoryWriter _writer;
    private readonly WriteSettings _settings;
    private readonly int _retentionDays;
    private readonly ILogger? _logger;
    private Exception? _failure;
    private int _tidiedDay;
    private volatile bool _isDisposed;

    /// <summary>Makes the sink. Nothing on disk is touched before the first record.</summary>
    /// <param name="options">Read once, here.</param>
    /// <param name="loggerFactory">Is told when the file starts to fail, and when it works again.</param>
    public AuditFile(AuditFileOptions options, ILoggerFactory? loggerFactory = null)
    {
        ArgumentNullException.ThrowIfNull(options);
        ArgumentException.ThrowIfNullOrWhiteSpace(options.Directory);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(options.RetentionDays);
        Directory = Path.TrimEndingDirectorySeparator(Path.GetFullPath(options.Directory));
        _writer = DirectoryWriter.For(Directory);
        _settings = new WriteSettings(options.FlushToDisk, options.AllowGroupRead);
        _retentionDays = options.RetentionDays;
        _logger = loggerFactory?.CreateLogger(typeof(AuditFile).FullName!);
    }

    /// <summary>The full path of the directory.</summary>
    public string Directory { get; }

    /// <summary>Why the latest record was not kept, or null if it was.</summary>
    public Exception? Failure => Volatile.Read(ref _failure);

    /// <summary>
    /// Sends the process's records to an audit file until the result is disposed,
    /// between an <c>AUDIT_STARTED</c> and an <c>AUDIT_STOPPED</c> record.
    /// </summary>
    /// <param name="options">Where and how to keep them.</param>
    /// <param name="loggerFactory">Also gets the records.</param>
    public static IDisposable Connect(AuditFileOptions options, ILoggerFactory? loggerFactory = null)
    {
        var file = new AuditFile(options, loggerFactory);
        var trail = new AuditTrail(file, loggerFactory) { ThrowOnFailure = options.ThrowOnFailure };
        var connection = new TrailConnection(trail, file, Assembly.GetEntryAssembly()?.GetName().Name);
        try
        {
            connection.Start();
            return connection;
        }
        catch (AuditWriteException)
        {
            connection.Dispose();
            throw;
        }
    }

    /// <inheritdoc/>
    public void Write(DateTime timestamp, ReadOnlySpan<byte> line)
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        var day = DateOnly.FromDateTime(timestamp);

        // Before the write, because it may free the space that the write needs.
        if (day.DayNumber != _tidiedDay && Interlocked.Exchange(ref _tidiedDay, day.DayNumber) != day.DayNumber)
        {
            FileNames.DeleteExpired(Directory, day, _retentionDays);
        }

        try
        {
            _writer.Append(day, line, _settings);
        }
        catch (Exception exception)
        {
            Failures.Add(1);
            Report(exception);
            throw;
        }

        if (_failure is not null)
        {
            Report(null);
        }
    }

    /// <summary>Closes the file. A later record is refused, and so goes to standard error.</summary>
    public void Dispose()
    {
        _isDisposed = true;
        _writer.Close();
    }

    [LoggerMessage(
        1,
        LogLevel.Error,
        "The audit file in {Directory} cannot be written. Records go to standard error until it can."
    )]
    private static partial void LogFailing(ILogger logger, string directory, Exception cause);

    [LoggerMessage(2, LogLevel.Information, "The audit file in {Directory} takes records again.")]
    private static partial void LogResumed(ILogger logger, string directory);

    private void Report(Exception? failure)
    {
        var wasFailing = Interlocked.Exchange(ref _failure, failure) is not null;
        if (_logger is null || wasFailing == failure is not null)
        {
            return;
        }

        try
        {
            if (failure is null)
            {
                LogResumed(_logger, Directory);
            }
            else
            {
                LogFailing(_logger, Directory, failure);
            }
        }
        catch (Exception)
        {
            // A provider that writes to the same full disk must not decide what became of the record.
        }
    }
}
#endif
