namespace AuditGen.Cli.Verify;

/// <summary>
/// Remarks on a file's lines. Only the first few ranges are kept, so that a ruined file takes little memory.
/// </summary>
internal sealed class LineRanges
{
    private const int MostKept = 20;

    private readonly List<LineRange> _kept = [];
    private LineRange? _latest;

    public IReadOnlyList<LineRange> Kept => _kept;

    public long RangeCount { get; private set; }

    public long LineCount { get; private set; }

    public bool IsEmpty => RangeCount == 0;

    public long LeftOut => RangeCount - _kept.Count;

    /// <summary>Extends the latest range if this is its next line and the same is said of it.</summary>
    public LineRange Add(long line, string remark = "")
    {
        LineCount++;
        if (_latest?.Last == line - 1 && _latest.Remark == remark)
        {
            _latest.Last = line;
            return _latest;
        }

        _latest = new LineRange(line, remark);
        if (++RangeCount <= MostKept)
        {
            _kept.Add(_latest);
        }

        return _latest;
    }
}
