namespace AuditGen.Cli.Search.Sorting;

/// <summary>
/// A match's place in the order, and the length of its line. It stands before the line in the temporary file.
/// </summary>
internal readonly record struct SortKey(long Ticks, long Line, int File, int Length)
{
    public static int Compare(SortKey left, SortKey right) =>
        (left.Ticks, left.File, left.Line).CompareTo((right.Ticks, right.File, right.Line));
}
