#if NET
using System.Buffers;
using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Text;
using AuditGen.Destinations;
using AuditGen.Files.Chain;

namespace AuditGen.Files;

/// <summary>
/// Appends this process's records to its current file in one directory. Writing to a deleted file succeeds on Unix,
/// so the file is looked at before each record. A look costs as much as a write: in a burst, records share one,
/// and are held until it shows that they went into a file that is still there.
/// </summary>
[SuppressMessage(
    "Design",
    "CA1001",
    Justification = "It lives as long as the process, and Close releases what it holds."
)]
internal sealed class DirectoryWriter
{
    private const int PeriodInMilliseconds = 50;
    private const int LooksPerPeriod = 100;
    private const int MostBytesHeld = 128 * 1024;

    private static readonly ConcurrentDictionary<(string Directory, string? Chain), DirectoryWriter> Shared = new();

    private readonly object _gate = new();
    private readonly string _directory;
    private readonly ChainSettings? _chain;
    private readonly ArrayBufferWriter<byte> _held = new();
    private readonly Timer _afterBurst;
    private DayFile? _current;

    // Around midnight, threads arrive with the two days' timestamps in any order.
    private DayFile? _previous;

    // Outlives a file that is deleted, so that the next one says what was lost.
    private Checkpoint? _leftOff;
    private WriteSettings _settings;
    private long _periodEnd;
    private int _recordsInPeriod;
    private bool _followsBurst;
    private bool _isTimerSet;

    private DirectoryWriter(string directory, ChainSettings? chain)
    {
        _directory = directory;
        _chain = chain;
        _afterBurst = DetachedTimer.Create(AfterBurst);
    }

    /// <summary>The hosts of one process share a writer, and so a file.</summary>
    public static DirectoryWriter For(string directory, ChainSettings? chain) =>
        Shared.GetOrAdd((directory, chain?.Name), _ => new DirectoryWriter(directory, chain));

    public void Append(DateOnly day, ReadOnlySpan<byte> line, WriteSettings settings)
    {
        lock (_gate)
        {
            _settings = settings;
            try
            {
                var hasLooked = _current?.Day != day || IsLookDue();
                var file = hasLooked ? Look(day) : _current!;
                file.Append(line, settings.FlushToDisk);
                if (!hasLooked)
                {
                    Hold(line);
                }
            }
            catch (Exception)
            {
                _periodEnd = 0;
                throw;
            }
        }
    }

    public Checkpoint[] Heads()
    {
        lock (_gate)
        {
            return [.. new[] { _previous?.Head, _current?.Head }.OfType<Checkpoint>()];
        }
    }

    public void Close()
    {
        lock (_gate)
        {
            ConfirmHeld();
            _current?.Dispose();
            _periodEnd = 0;
        }
    }

    private bool IsLookDue()
    {
        var now = Environment.TickCount64;
        if (now >= _periodEnd)
        {
            _followsBurst = _recordsInPeriod > LooksPerPeriod && now < _periodEnd + PeriodInMilliseconds;
            (_periodEnd, _recordsInPeriod) = (now + PeriodInMilliseconds, 0);
        }

        var isBurst = ++_recordsInPeriod > LooksPerPeriod || _followsBurst;
        return !isBurst || _settings.FlushToDisk || _held.WrittenCount >= MostBytesHeld;
    }

    /// <summary>Returns a file of that day that is in place now.</summary>
    private DayFile Look(DateOnly day)
    {
        ConfirmHeld();
        if (_current is not null && _current.Day != day)
        {
            Leave();
            (_current, _previous) = (_previous?.Day == day ? _previous : null, _current);
        }

        return _current?.IsAsLeft() == true ? _current : StartFile(day);
    }

    private DayFile StartFile(DateOnly day)
    {
        Leave();
        _current = null;
        _current = DayFile.Create(_directory, day, _settings.AllowGroupRead, path => _chain?.Begin(path, _leftOff));
        return _current;
    }

    private void Leave()
    {
        _leftOff = _current?.Head ?? _leftOff;
        _current?.Dispose();
    }

    private void Hold(ReadOnlySpan<byte> line)
    {
        _held.Write(line);
        if (!_isTimerSet)
        {
            _isTimerSet = _afterBurst.Change(PeriodInMilliseconds, Timeout.Infinite);
        }
    }

    private void AfterBurst()
    {
        lock (_gate)
        {
            _isTimerSet = false;
            ConfirmHeld();
        }
    }

    private void ConfirmHeld()
    {
        var unconfirmed = _held.WrittenSpan;
        try
        {
            if (!unconfirmed.IsEmpty && !_current!.IsAsLeft())
            {
                WriteAgain(StartFile(_current.Day), ref unconfirmed);
            }
        }
        catch (Exception)
        {
            // Their calls have returned, so no one else is left to send them there.
            StandardError.Write(Encoding.UTF8.GetString(unconfirmed));
            _periodEnd = 0;
        }

        _held.ResetWrittenCount();
    }

    /// <summary>
    /// Each line gets its place in the new file's chain. After a failure, the lines are those not written.
    /// </summary>
    private void WriteAgain(DayFile file, ref ReadOnlySpan<byte> lines)
    {
        while (!lines.IsEmpty)
        {
            var length = lines.IndexOf((byte)'\n') is var end and >= 0 ? end + 1 : lines.Length;
            file.Append(lines[..length], _settings.FlushToDisk);
            lines = lines[length..];
        }
    }
}
#endif
