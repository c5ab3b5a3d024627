using AuditGen.Files.Chain;

namespace AuditGen.Cli.Verify;

/// <summary>What is known of one chain.</summary>
/// <param name="start">Null if its first line is gone or unreadable.</param>
/// <param name="firstLine">Where it starts in its file.</param>
internal sealed class CheckedChain(ChainStart? start, long firstLine)
{
    public ChainStart? Start { get; } = start;

    public long FirstLine { get; } = firstLine;

    public long LastLine { get; set; }

    public long HighestSeq { get; set; }

    public byte[] HighestHash { get; } = new byte[SealedLine.HashLength];

    /// <summary>
    /// False if the first line is known to be changed: what it says of other files then counts for nothing.
    /// </summary>
    public bool IsStartCredible { get; set; } = true;

    /// <summary>Its process stopped, or went on to another file, at its last line.</summary>
    public bool IsClosed { get; set; }

    /// <summary>The highest number that another file or a checkpoint vouches for.</summary>
    public long VouchedSeq { get; set; }
}
