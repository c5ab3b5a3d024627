#if NET
using System.Globalization;

namespace AuditGen.Files.Chain;

/// <summary>A line that ends in <c>,"chain_seq":7,"chain_hash":"…"}</c>, read as bytes and never as JSON.</summary>
internal readonly ref struct SealedLine
{
    public const int HashLength = 64;

    public static ReadOnlySpan<byte> BeforeSeq => ",\"chain_seq\":"u8;

    public static ReadOnlySpan<byte> BeforeHash => ",\"chain_hash\":\""u8;

    public static ReadOnlySpan<byte> End => "\"}"u8;

    /// <summary>All before <c>chain_seq</c>.</summary>
    public ReadOnlySpan<byte> Body { get; private init; }

    /// <summary>All before <c>chain_hash</c>: what the hash is of.</summary>
    public ReadOnlySpan<byte> Covered { get; private init; }

    public long Seq { get; private init; }

    public ReadOnlySpan<byte> Hash { get; private init; }

    /// <summary>Takes a line without its line feed.</summary>
    public static bool TryRead(ReadOnlySpan<byte> line, out SealedLine result)
    {
        result = default;
        var coveredLength = line.Length - BeforeHash.Length - HashLength - End.Length;
        var endsInHash = coveredLength > 0 && line[coveredLength..].StartsWith(BeforeHash) && line.EndsWith(End);
        if (!endsInHash)
        {
            return false;
        }

        var covered = line[..coveredLength];
        var digitsStart = covered.LastIndexOf((byte)':') + 1;
        var isNumber = long.TryParse(covered[digitsStart..], NumberStyles.None, provider: null, out var seq);
        if (!isNumber || !covered[..digitsStart].EndsWith(BeforeSeq))
        {
            return false;
        }

        result = new SealedLine
        {
            Body = covered[..(digitsStart - BeforeSeq.Length)],
            Covered = covered,
            Seq = seq,
            Hash = line.Slice(coveredLength + BeforeHash.Length, HashLength),
        };
        return true;
    }
}
#endif
