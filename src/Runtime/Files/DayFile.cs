#if NET
using AuditGen.Files.Chain;
using Microsoft.Win32.SafeHandles;

namespace AuditGen.Files;

/// <summary>
/// A file that this process created and alone writes. .NET has no atomic append, and network file systems have none at
/// all, so two writers of one file would overwrite each other's records.
/// </summary>
internal sealed class DayFile : IDisposable
{
    private readonly FileInfo _onDisk;
    private readonly ChainWriter? _chain;
    private FileStream? _stream;

    // Kept apart, because the stream seeks each time it is asked for its handle.
    private SafeFileHandle? _handle;
    private long _length;

    private DayFile(DateOnly day, string path, FileStream stream, ChainWriter? chain)
    {
        Day = day;
        _onDisk = new FileInfo(path);
        _chain = chain;
        _stream = stream;
        _handle = stream.SafeFileHandle;
    }

    public DateOnly Day { get; }

    /// <summary>Null while the file has no chained line.</summary>
    public Checkpoint? Head => _chain?.Head;

    /// <summary>Takes the first of the day's names that is free.</summary>
    public static DayFile Create(
        string directory,
        DateOnly day,
        bool allowGroupRead,
        Func<string, ChainWriter?> beginChain
    )
    {
        PrivateFiles.CreateDirectory(directory, allowGroupRead);
        for (var number = 0; ; number++)
        {
            var path = Path.Combine(directory, FileNames.Of(day, number));
            try
            {
                if (!Path.Exists(path))
                {
                    return new DayFile(day, path, PrivateFiles.CreateNew(path, allowGroupRead), beginChain(path));
                }
            }
            catch (IOException) when (Path.Exists(path))
            {
                // Another process was quicker.
            }
        }
    }

    /// <summary>False once the file was deleted, moved, replaced, emptied, or left with a torn line.</summary>
    public bool IsAsLeft()
    {
        _onDisk.Refresh();
        return _onDisk.Exists && _onDisk.Length == _length;
    }

    public void Append(ReadOnlySpan<byte> line, bool flushToDisk)
    {
        if (_chain is null || !ChainWriter.CanSeal(line))
        {
            Write(line, flushToDisk);
            return;
        }

        Write(_chain.Seal(line), flushToDisk);
        _chain.Advance();
    }

    /// <summary>Releases the handle. The next record opens it again.</summary>
    public void Dispose()
    {
        _chain?.Dispose();
        _stream?.Dispose();
        _handle?.Dispose();
        (_stream, _handle) = (null, null);
    }

    private void Write(ReadOnlySpan<byte> line, bool flushToDisk)
    {
        _handle ??= File.OpenHandle(_onDisk.FullName, FileMode.Open, FileAccess.Write, FileShare.Read);
        try
        {
            RandomAccess.Write(_handle, line, _length);
            if (flushToDisk)
            {
                RandomAccess.FlushToDisk(_handle);
            }

            _length += line.Length;
        }
        catch (Exception)
        {
            // A full disk takes part of a line. If this fails too, the file is no longer as left and gets no more.
            RandomAccess.SetLength(_handle, _length);
            throw;
        }
    }
}
#endif
