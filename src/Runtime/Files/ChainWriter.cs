#if NET
using System.Buffers.Text;
using System.Text;
using AuditGen.Files.Chain;

namespace AuditGen.Files;

/// <summary>
/// Adds the chain's members to one file's records. The chain moves on only when a line is in the file.
/// </summary>
internal sealed class ChainWriter(ChainStart start, ChainKey? key) : IDisposable
{
    private const int HashLength = SealedLine.HashLength;
    private const int MostSealBytes = 128;

    private readonly ChainHasher _hasher = new(key, start.File);
    private readonly byte[] _nextHash = new byte[HashLength];

    // The last line's hash and then the next line, so that what is hashed is in one piece.
    private byte[] _buffer = new byte[4096];
    private long _count;

    /// <summary>Null until the file has a line.</summary>
    public Checkpoint? Head =>
        _count == 0
            ? null
            : new Checkpoint(start.File, start.Id, _count, Encoding.ASCII.GetString(_buffer, 0, HashLength));

    private static ReadOnlySpan<byte> RecordEnd => "}\n"u8;

    /// <summary>Anyone can call the sink, and only a JSON object can take more members.</summary>
    public static bool CanSeal(ReadOnlySpan<byte> line) => line.StartsWith("{\""u8) && line.EndsWith(RecordEnd);

    /// <summary>The result is valid until the next call.</summary>
    public ReadOnlySpan<byte> Seal(ReadOnlySpan<byte> record)
    {
        var isFirst = _count == 0;
        ReadOnlySpan<byte> startMember = isFirst ? start.ToJsonMember() : default;
        var buffer = BufferFor(record.Length + startMember.Length);
        var end = Put(record[..^RecordEnd.Length], buffer, HashLength);
        end = Put(startMember, buffer, end);
        end = Put(SealedLine.BeforeSeq, buffer, end);
        Utf8Formatter.TryFormat(_count + 1, buffer[end..], out var digits);
        end += digits;

        _hasher.Compute(previous: [], buffer[(isFirst ? HashLength : 0)..end], _nextHash);
        end = Put(SealedLine.BeforeHash, buffer, end);
        end = Put(_nextHash, buffer, end);
        end = Put(SealedLine.End, buffer, end);
        end = Put("\n"u8, buffer, end);
        return buffer[HashLength..end];
    }

    /// <summary>The line that was sealed last is in the file.</summary>
    public void Advance()
    {
        _nextHash.AsSpan().CopyTo(_buffer);
        _count++;
    }

    public void Dispose() => _hasher.Dispose();

    private static int Put(ReadOnlySpan<byte> bytes, Span<byte> buffer, int at)
    {
        bytes.CopyTo(buffer[at..]);
        return at + bytes.Length;
    }

    private Span<byte> BufferFor(int bodyLength)
    {
        var needed = HashLength + bodyLength + MostSealBytes;
        if (_buffer.Length < needed)
        {
            Array.Resize(ref _buffer, needed);
        }

        return _buffer;
    }
}
#endif
