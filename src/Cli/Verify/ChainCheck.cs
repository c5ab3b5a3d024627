using AuditGen.Files.Chain;

namespace AuditGen.Cli.Verify;

/// <summary>
/// Follows one chain line by line. After a break it goes on from the next line, so that the rest is still judged.
/// </summary>
/// <param name="file">Takes the verdicts.</param>
/// <param name="chain">Takes how far the chain goes.</param>
/// <param name="hashers">One for each key that the chain may have. With none, only the numbers are checked.</param>
internal sealed class ChainCheck(CheckedFile file, CheckedChain chain, ChainHasher[] hashers) : IDisposable
{
    private const string Edited = "edited: the hash does not match the line";
    private const string Uncheckable = "cannot be checked without the file's first line";
    private const string Moved = "moved: the record belongs earlier";
    private const string Repeated = "repeated or moved: the chain is already past this record";

    private readonly SequenceCheck _sequence = new(file.Problems);
    private readonly byte[] _lastHash = new byte[SealedLine.HashLength];

    // If only a line's hash was edited, the next line follows from the hash that it should have had.
    private readonly byte[] _rightHash = new byte[SealedLine.HashLength];
    private long _lastSeq;
    private bool _hasMatched;

    public CheckedChain Chain { get; } = chain;

    /// <summary>Returns whether the line is sound.</summary>
    /// <param name="number">The line's number in the file.</param>
    /// <param name="line">The line.</param>
    /// <param name="straysBefore">
    /// How many lines without a chain's members, already reported, stand just before it.
    /// </param>
    public bool Add(long number, SealedLine line, long straysBefore)
    {
        var isSound = line.Seq > Chain.HighestSeq ? AddNew(number, line, straysBefore) : AddLate(number, line);
        _lastSeq = line.Seq;
        line.Hash.CopyTo(_lastHash);
        Chain.LastLine = number;
        if (line.Seq > Chain.HighestSeq)
        {
            Chain.HighestSeq = line.Seq;
            line.Hash.CopyTo(Chain.HighestHash);
        }

        return isSound;
    }

    public void Dispose() => Array.ForEach(hashers, hasher => hasher.Dispose());

    private bool AddNew(long number, SealedLine line, long straysBefore)
    {
        var skipped = line.Seq - Chain.HighestSeq - 1;
        if (skipped == 0)
        {
            return CheckHash(number, line, line.Seq == 1 ? [] : Chain.HighestHash);
        }

        if (skipped != straysBefore)
        {
            _sequence.Skips(number, line.Seq, Chain.HighestSeq);
        }

        return false;
    }

    private bool AddLate(long number, SealedLine line)
    {
        var wasMissing = _sequence.FillsGap(line.Seq);
        if (wasMissing && line.Seq == _lastSeq + 1)
        {
            return CheckHash(number, line, _lastHash);
        }

        file.Problems.Add(number, wasMissing ? Moved : Repeated);
        return false;
    }

    private bool CheckHash(long number, SealedLine line, ReadOnlySpan<byte> previous)
    {
        if (hashers.Length == 0)
        {
            return false;
        }

        Span<byte> computed = stackalloc byte[SealedLine.HashLength];
        if (Follows(line, previous, computed))
        {
            _hasMatched = true;
            return true;
        }

        Span<byte> second = stackalloc byte[SealedLine.HashLength];
        if (line.Seq > 1 && Follows(line, _rightHash, second))
        {
            return true;
        }

        computed.CopyTo(_rightHash);
        Chain.IsStartCredible &= line.Seq > 1;
        var isKeyUnknown = Chain.Start is null && !_hasMatched && line.Seq > 1;
        file.Problems.Add(number, isKeyUnknown ? Uncheckable : Edited);
        return false;
    }

    private bool Follows(SealedLine line, ReadOnlySpan<byte> previous, Span<byte> computed)
    {
        foreach (var hasher in hashers)
        {
            hasher.Compute(previous, line.Covered, computed);
            if (computed.SequenceEqual(line.Hash))
            {
                return true;
            }
        }

        return false;
    }
}
