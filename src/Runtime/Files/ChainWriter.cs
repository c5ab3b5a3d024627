#if NET
using System.Buffers;
using System.Globalization;
using System.Text;
using AuditGen.Files.Chain;

namespace AuditGen.Files;

/// <summary>Adds the chain's members to one file's records. The chain moves on only when a line is in the file.</summary>
internal sealed class ChainWriter(ChainStart start, ChainKey? key) : IDisposable
{
    private const int MostDigits = 20;

    private readonly ChainHasher _hasher = new(key, start.File);
    private readonly ArrayBufferWriter<byte> _line = new();
    private byte[] _lastHash = new byte[SealedLine.HashLength];
    private byte[] _nextHash = new byte[SealedLine.HashLength];
    private long _count;

    /// <summary>Null until the file has a line.</summary>
    public Checkpoint? Head =>
        _count == 0 ? null : new Checkpoint(start.File, start.Id, _count, Encoding.ASCII.GetString(_lastHash));

    private static ReadOnlySpan<byte> RecordEnd => "}\n"u8;

    /// <summary>Anyone can call the sink, and only a JSON object can take more members.</summary>
    public static bool CanSeal(ReadOnlySpan<byte> line) => line.StartsWith("{\""u8) && line.EndsWith(RecordEnd);

    /// <summary>The result is valid until the next call.</summary>
    public ReadOnlySpan<byte> Seal(ReadOnlySpan<byte> record)
    {
        var isFirst = _count == 0;
        _line.ResetWrittenCount();
        _line.Write(record[..^RecordEnd.Length]);
        if (isFirst)
        {
            _line.Write(start.ToJsonMember());
        }

        _line.Write(SealedLine.BeforeSeq);
        (_count + 1).TryFormat(_line.GetSpan(MostDigits), out var digits, provider: CultureInfo.InvariantCulture);
        _line.Advance(digits);

        _hasher.Compute(isFirst ? [] : _lastHash, _line.WrittenSpan, _nextHash);
        _line.Write(SealedLine.BeforeHash);
        _line.Write(_nextHash);
        _line.Write(SealedLine.End);
        _line.Write("\n"u8);
        return _line.WrittenSpan;
    }

    /// <summary>The line that was sealed last is in the file.</summary>
    public void Advance()
    {
        (_lastHash, _nextHash) = (_nextHash, _lastHash);
        _count++;
    }

    public void Dispose() => _hasher.Dispose();
}
#endif
