using AuditGen.Files.Chain;

namespace AuditGen.Cli.Verify;

/// <summary>
/// What the operator says of the trail. None of it is taken from the files, where whoever changed them could say it.
/// </summary>
/// <param name="Keys">With any, records that no key protects are refused.</param>
/// <param name="UnkeyedBefore">Records before this are accepted without a key.</param>
/// <param name="RetentionDays">A file older than this may have expired.</param>
/// <param name="Since">Files of earlier days need not be there.</param>
/// <param name="Today">The day by which files expire.</param>
internal sealed record Policy(
    IReadOnlyList<ChainKey> Keys,
    DateTime UnkeyedBefore,
    int RetentionDays,
    DateOnly Since,
    DateOnly Today
)
{
    public bool HasKey => Keys.Count > 0;

    /// <summary>
    /// The application deletes a file only as it writes a later day's, so a trail that has stopped loses none.
    /// </summary>
    public bool MayBeAbsent(DateOnly day, DateOnly newestDay) =>
        day < Since || Math.Min(Today.DayNumber, newestDay.DayNumber) - day.DayNumber > RetentionDays;
}
