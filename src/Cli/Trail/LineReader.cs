using System.Buffers;
using System.Text;
using AuditGen.Cli.Shell;

namespace AuditGen.Cli.Trail;

/// <summary>Reads a file's lines as UTF-8, whatever form it came in, and passes over the empty ones.</summary>
internal sealed class LineReader : IDisposable
{
    private const int FirstBufferBytes = 256 * 1024;

    private readonly Stream _stored;
    private readonly Progress? _progress;
    private Stream? _text;
    private byte[] _buffer = ArrayPool<byte>.Shared.Rent(FirstBufferBytes);
    private int _start;
    private int _end;

    // How much after the start is known to hold no line feed, so that a long line is not searched again and again.
    private int _searched;
    private long _number;
    private long _reportedBytes;

    // A file that is being written would otherwise go on with the second half of a line.
    private bool _isAtEnd;

    public LineReader(Stream stored, Progress? progress = null)
    {
        _stored = stored.CanSeek ? stored : Spool(stored);
        _progress = progress;
    }

    /// <summary>The file may be one that a running application is writing.</summary>
    public static LineReader Open(string path, Progress? progress = null) =>
        new(
            new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0),
            progress
        );

    /// <summary>Whether the exception says that the rest of a file cannot be had.</summary>
    public static bool IsFailure(Exception exception) =>
        exception is IOException or UnauthorizedAccessException or InvalidDataException;

    public bool TryRead(out Line line)
    {
        while (TryReadAny(out line, out var isTooLong))
        {
            if (isTooLong || !line.Bytes.IsEmpty)
            {
                return true;
            }
        }

        return false;
    }

    public void Dispose()
    {
        _text?.Dispose();
        _stored.Dispose();
        ArrayPool<byte>.Shared.Return(_buffer);
    }

    /// <summary>A pipe cannot go back to its start after its form has been told.</summary>
    private static FileStream Spool(Stream pipe)
    {
        using (pipe)
        {
            var copy = ScratchFile.Create();
            pipe.CopyTo(copy);
            copy.Position = 0;
            return copy;
        }
    }

    /// <summary>Files that were joined have a byte-order mark on more lines than the first.</summary>
    private static ReadOnlyMemory<byte> Trim(ReadOnlyMemory<byte> bytes)
    {
        var mark = Encoding.UTF8.Preamble;
        return (bytes.Span.StartsWith(mark) ? bytes[mark.Length..] : bytes).TrimEnd((byte)'\r');
    }

    private bool TryReadAny(out Line line, out bool isTooLong)
    {
        isTooLong = false;
        int length;
        while ((length = LengthToLineFeed()) < 0)
        {
            if (_searched > Line.MostBytes)
            {
                isTooLong = true;
                (_start, _searched) = (_end, 0);
            }

            if (!Fill())
            {
                break;
            }
        }

        var isEnded = length >= 0;
        var bytes = _buffer.AsMemory(_start, isEnded ? length : _end - _start);
        isTooLong |= bytes.Length > Line.MostBytes;
        _start += bytes.Length + (isEnded ? 1 : 0);
        _searched = 0;
        line = new Line(++_number, isTooLong ? default : Trim(bytes), isEnded);
        return isEnded || isTooLong || !bytes.IsEmpty;
    }

    private int LengthToLineFeed()
    {
        var unread = _buffer.AsSpan(_start, _end - _start);
        var index = unread[_searched..].IndexOf((byte)'\n');
        if (index >= 0)
        {
            return _searched + index;
        }

        _searched = unread.Length;
        return -1;
    }

    private bool Fill()
    {
        if (_isAtEnd)
        {
            return false;
        }

        MakeRoom();
        _text ??= Decoding.ToUtf8(_stored);
        var count = _text.Read(_buffer, _end, Math.Min(FirstBufferBytes, _buffer.Length - _end));
        _end += count;
        _isAtEnd = count == 0;
        _progress?.Advance(_stored.Position - _reportedBytes);
        _reportedBytes = _stored.Position;
        return !_isAtEnd;
    }

    private void MakeRoom()
    {
        var unread = _buffer.AsSpan(_start, _end - _start);
        if (unread.Length == _buffer.Length)
        {
            var larger = ArrayPool<byte>.Shared.Rent(_buffer.Length * 2);
            unread.CopyTo(larger);
            ArrayPool<byte>.Shared.Return(_buffer);
            _buffer = larger;
        }
        else if (_start > 0)
        {
            unread.CopyTo(_buffer);
        }

        (_start, _end) = (0, unread.Length);
    }
}
