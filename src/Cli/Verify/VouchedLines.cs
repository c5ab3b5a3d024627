using System.Text;
using AuditGen.Cli.Trail;
using AuditGen.Files.Chain;

namespace AuditGen.Cli.Verify;

/// <summary>
/// Holds a chain against what others have seen of it. That shows a cut tail, and a chain that was computed again.
/// </summary>
internal static class VouchedLines
{
    public static void Check(CheckedFile file, CheckedChain chain, IReadOnlyList<Claim> claims)
    {
        // Where the chain is already known to be broken, a hash that differs says nothing new.
        var hashesMatter = file.Problems.IsEmpty;
        var furthest = claims.MaxBy(claim => claim.Checkpoint.Seq)!;
        chain.VouchedSeq = furthest.Checkpoint.Seq;
        chain.IsClosed |= claims.Any(claim => claim.IsLastWord && claim.Checkpoint.Seq == chain.HighestSeq);
        if (chain.VouchedSeq > chain.HighestSeq)
        {
            file.Problems.Add(
                chain.LastLine + 1,
                $"the tail of the file was cut: it ends at record {chain.HighestSeq}, "
                    + $"and {furthest.Witness} saw {chain.VouchedSeq}"
            );
        }

        if (hashesMatter)
        {
            CheckHashes(file, chain, claims.Where(claim => claim.Checkpoint.Seq <= chain.HighestSeq).ToList());
        }
    }

    private static void CheckHashes(CheckedFile file, CheckedChain chain, List<Claim> claims)
    {
        var found = FindLines(file.File, chain, [.. claims.Select(claim => claim.Checkpoint.Seq)]);
        foreach (var claim in claims.OrderBy(claim => claim.Checkpoint.Seq))
        {
            var (line, hash) = found.GetValueOrDefault(claim.Checkpoint.Seq, (chain.FirstLine, ""));
            if (hash != claim.Checkpoint.Hash)
            {
                file.Problems.Add(
                    line,
                    $"rewritten at or before this line: its hash is not the one that {claim.Witness} saw"
                );
                file.Sound = new LineRanges();
                return;
            }
        }
    }

    /// <summary>Reads the file again, since keeping every hash would take memory that grows with it.</summary>
    private static Dictionary<long, (long Line, string Hash)> FindLines(
        TrailFile file,
        CheckedChain chain,
        HashSet<long> wanted
    )
    {
        var found = new Dictionary<long, (long, string)>
        {
            [chain.HighestSeq] = (chain.LastLine, Encoding.ASCII.GetString(chain.HighestHash)),
        };
        wanted.Remove(chain.HighestSeq);
        if (wanted.Count == 0)
        {
            return found;
        }

        using var reader = LineReader.Open(file.Path);
        while (wanted.Count > 0 && reader.TryRead(out var line) && line.Number <= chain.LastLine)
        {
            var isOfChain = line.Number >= chain.FirstLine;
            if (isOfChain && SealedLine.TryRead(line.Bytes.Span, out var sealedLine) && wanted.Remove(sealedLine.Seq))
            {
                found[sealedLine.Seq] = (line.Number, Encoding.ASCII.GetString(sealedLine.Hash));
            }
        }

        return found;
    }
}
