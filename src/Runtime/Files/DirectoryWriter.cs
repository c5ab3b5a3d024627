#if NET
using System.Buffers;
using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Text;
using AuditGen.Destinations;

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
    private const int MostBytesHeld = 32 * 1024;

    private static readonly ConcurrentDictionary<string, DirectoryWriter> ByDirectory = new(StringComparer.Ordinal);

    private readonly object _gate = new();
    private readonly string _directory;
    private readonly ArrayBufferWriter<byte> _held = new();
    private readonly Timer _afterBurst;
    private DayFile? _current;

    // Around midnight, threads arrive with the two days' timestamps in any order.
    private DayFile? _previous;
    private WriteSettings _settings;
    private long _periodEnd;
    private int _looksLeft;
    private bool _isTimerSet;

    private DirectoryWriter(string directory)
    {
        _directory = directory;
        using var _ = ExecutionContext.IsFlowSuppressed()
            ? default(AsyncFlowControl?)
            : ExecutionContext.SuppressFlow();
        _afterBurst = new Timer(_ => AfterBurst());
    }

    /// <summary>The hosts of one process share a writer, and so a file.</summary>
    public static DirectoryWriter For(string directory) =>
        ByDirectory.GetOrAdd(directory, path => new DirectoryWriter(path));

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
            (_periodEnd, _looksLeft) = (now + PeriodInMilliseconds, LooksPerPeriod);
        }

        return _settings.FlushToDisk || _looksLeft-- > 0 || _held.WrittenCount >= MostBytesHeld;
    }

    /// <summary>Returns a file of that day that is in place now.</summary>
    private DayFile Look(DateOnly day)
    {
        ConfirmHeld();
        if (_current is not null && _current.Day != day)
        {
            _current.Dispose();
            (_current, _previous) = (_previous?.Day == day ? _previous : null, _current);
        }

        return _current?.IsAsLeft() == true ? _current : StartFile(day);
    }

    private DayFile StartFile(DateOnly day)
    {
        _current?.Dispose();
        _current = null;
        return _current = DayFile.Create(_directory, day, _settings.AllowGroupRead);
    }

    private void Hold(ReadOnlySpan<byte> line)
    {
        _held.Write(line);
        _isTimerSet = _isTimerSet || _afterBurst.Change(PeriodInMilliseconds, Timeout.Infinite);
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
        try
        {
            if (_held.WrittenCount > 0 && !_current!.IsAsLeft())
            {
                StartFile(_current.Day).Append(_held.WrittenSpan, _settings.FlushToDisk);
            }
        }
        catch (Exception)
        {
            // Their calls have returned, so no one else is left to send them there.
            StandardError.Write(Encoding.UTF8.GetString(_held.WrittenSpan));
            _periodEnd = 0;
        }

        _held.ResetWrittenCount();
    }
}
#endif
