#if NET
using System.Diagnostics.CodeAnalysis;
using System.Diagnostics.Metrics;
using System.Reflection;
using AuditGen.Files;
using Microsoft.Extensions.Logging;

namespace AuditGen;

/// <summary>
/// Keeps records as JSON lines in a file for each UTC day. A record is with the operating system when
/// <see cref="Write"/> returns. Any number of processes can use the same directory.
/// </summary>
public sealed class AuditFile : IAuditSink, IDisposable
{
    private const int ProbeBytes = 4096;

    private static readonly Counter<long> Failures = new Meter("AuditGen").CreateCounter<long>(
        "auditgen.file.failures",
        "{record}",
        "Audit records that the file could not take, and that went to standard error."
    );

    private readonly DirectoryWriter _writer;
    private readonly WriteSettings _settings;
    private readonly int _retentionDays;
    private readonly FileStatusLog? _statusLog;
    private readonly CheckpointLog? _checkpointLog;
    private Exception? _failure;
    private int _tidiedDay;
    private int _accessCheckedDay;
    private volatile bool _isDisposed;

    /// <summary>Makes the sink. Nothing on disk is touched before the first record.</summary>
    /// <param name="options">Read once, here.</param>
    /// <param name="loggerFactory">
    /// Gets the checkpoints, and is told when the file starts to fail and when it works again.
    /// </param>
    /// <exception cref="ArgumentException">An option has a value that cannot be used.</exception>
    public AuditFile(AuditFileOptions options, ILoggerFactory? loggerFactory = null)
    {
        ArgumentNullException.ThrowIfNull(options);
        ArgumentException.ThrowIfNullOrWhiteSpace(options.Directory);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(options.RetentionDays);
        Directory = Path.TrimEndingDirectorySeparator(Path.GetFullPath(options.Directory));
        _writer = DirectoryWriter.For(Directory, ChainSettings.Of(options));
        _settings = new WriteSettings(options.FlushToDisk, options.AllowGroupRead);
        _retentionDays = options.RetentionDays;
        if (loggerFactory is not null)
        {
            _statusLog = new FileStatusLog(loggerFactory.CreateLogger(typeof(AuditFile).FullName!), Directory);
            _checkpointLog = new CheckpointLog(_writer, loggerFactory);
        }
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
    [SuppressMessage(
        "ApiDesign",
        "RS0027",
        Justification = "The longer overload has no optional parameter, so no call is ambiguous."
    )]
    public static IDisposable Connect(AuditFileOptions options, ILoggerFactory? loggerFactory = null) =>
        Connect(options, loggerFactory, static _ => { });

    /// <inheritdoc cref="Connect(AuditFileOptions, ILoggerFactory?)"/>
    /// <param name="options">Where and how to keep them.</param>
    /// <param name="loggerFactory">Also gets the records.</param>
    /// <param name="configure">Sets up the trail before its first record.</param>
    public static IDisposable Connect(
        AuditFileOptions options,
        ILoggerFactory? loggerFactory,
        Action<AuditTrail> configure
    )
    {
        ArgumentNullException.ThrowIfNull(configure);
        var file = new AuditFile(options, loggerFactory);
        var trail = new AuditTrail(file, loggerFactory) { ThrowOnFailure = options.ThrowOnFailure };
        configure(trail);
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
        if (IsAnotherDay(ref _tidiedDay, day))
        {
            DirectoryFiles.DeleteExpired(Directory, day, _retentionDays);
        }

        Append(day, line);
        _checkpointLog?.LogSoon();
        if (_settings.AllowGroupRead && IsAnotherDay(ref _accessCheckedDay, day))
        {
            WarnIfGroupIsKeptOut();
        }
    }

    /// <summary>
    /// Whether a record could be kept now. It makes the directory if need be, and tries a temporary file in it.
    /// </summary>
    public bool CanWrite()
    {
        try
        {
            PrivateFiles.CreateDirectory(Directory, _settings.AllowGroupRead);
            var path = Path.Combine(Directory, $".{Guid.NewGuid():N}.probe");
            using var probe = File.OpenHandle(
                path,
                FileMode.CreateNew,
                FileAccess.Write,
                options: FileOptions.DeleteOnClose
            );
            RandomAccess.Write(probe, new byte[ProbeBytes], fileOffset: 0);
            return true;
        }
        catch (Exception)
        {
            return false;
        }
    }

    /// <summary>
    /// Logs a checkpoint now, if there are records that none covers. Otherwise it comes within ten seconds of them.
    /// </summary>
    public void LogCheckpoint() => _checkpointLog?.LogNow();

    /// <summary>Closes the file. A later record is refused, and so goes to standard error.</summary>
    public void Dispose()
    {
        _isDisposed = true;
        _writer.Close();
        _checkpointLog?.Dispose();
    }

    /// <summary>True for only one of the threads that bring a new day.</summary>
    private static bool IsAnotherDay(ref int lastDay, DateOnly day) =>
        lastDay != day.DayNumber && Interlocked.Exchange(ref lastDay, day.DayNumber) != day.DayNumber;

    private void Append(DateOnly day, ReadOnlySpan<byte> line)
    {
        try
        {
            _writer.Append(day, line, _settings);
        }
        catch (Exception exception)
        {
            Failures.Add(1);
            if (Interlocked.Exchange(ref _failure, exception) is null)
            {
                _statusLog?.Failing(exception);
            }

            throw;
        }

        if (_failure is not null && Interlocked.Exchange(ref _failure, null) is not null)
        {
            _statusLog?.Resumed();
        }
    }

    private void WarnIfGroupIsKeptOut()
    {
        if (!OperatingSystem.IsWindows() && GroupAccess.FindObstacle(Directory) is { } obstacle)
        {
            _statusLog?.GroupKeptOut(obstacle);
        }
    }
}
#endif
