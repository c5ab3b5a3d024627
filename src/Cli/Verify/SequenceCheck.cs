namespace AuditGen.Cli.Verify;

/// <summary>Tells, from the numbers alone, records that are missing from those that are moved or repeated.</summary>
internal sealed class SequenceCheck(LineRanges problems)
{
    private const int MostGaps = 20;

    private readonly List<Gap> _gaps = [];

    /// <summary>Notes that the line skips the numbers after <paramref name="highest"/>.</summary>
    public void Skips(long line, long seq, long highest)
    {
        var (first, last) = (highest + 1, seq - 1);
        var missing = first == last ? $"record {first} is missing" : $"records {first} to {last} are missing";
        var cause = highest == 0 ? "the head of the file was cut" : "removed before this line";
        var problem = problems.Add(line, $"{cause}: {missing}");
        if (_gaps.Count < MostGaps)
        {
            _gaps.Add(new Gap(first, last, problem));
        }
    }

    /// <summary>
    /// Whether a record that comes too late is one of those that were missing, and not a second copy.
    /// </summary>
    public bool FillsGap(long seq)
    {
        if (_gaps.Find(gap => gap.Next <= seq && seq <= gap.Last) is not { } gap)
        {
            return false;
        }

        gap.Next = seq + 1;
        if (++gap.Filled == gap.Size)
        {
            gap.Problem.Remark = $"lines were moved: record {gap.Last + 1} stands where record {gap.First} should";
        }

        return true;
    }

    private sealed record Gap(long First, long Last, LineRange Problem)
    {
        public long Size => Last - First + 1;

        public long Next { get; set; } = First;

        public long Filled { get; set; }
    }
}
