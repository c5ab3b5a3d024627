using AuditGen.EntityFrameworkCore.Model;

namespace AuditGen.EntityFrameworkCore.Saves;

/// <summary>
/// The rows of one save that concern accounts, with all that is needed to tell their changes once it is written.
/// </summary>
internal sealed class PendingSave
{
    private readonly List<SavedRow> _rows;
    private readonly RowNames _names;
    private List<RowChange> _expected;

    private PendingSave(List<SavedRow> rows, RowNames names)
    {
        (_rows, _names) = (rows, names);
        _expected = RowChanges.Of(rows);
    }

    public IEnumerable<object> Inserted => _rows.Where(row => row.Before is null).SelectMany(row => row.Entities);

    public static async Task<PendingSave> PrepareAsync(TrackedEntities tracked, StoredRows stored)
    {
        var rows = RowEntries
            .ChangedIn(tracked)
            .Select(row => new SavedRow(row, tracked))
            .Where(row => !row.IsUntouched)
            .ToList();
        foreach (var table in rows.Where(row => row.NeedsLookUp).GroupBy(row => row.Table))
        {
            await ReadOldValuesAsync(table.Key, [.. table], stored).ConfigureAwait(false);
        }

        var save = new PendingSave(rows, new RowNames(tracked));
        await save._names.LookUpAsync(save._expected.SelectMany(change => change.Ids), stored).ConfigureAwait(false);
        return save;
    }

    public void LeaveOut(IEnumerable<object> entities)
    {
        var unwritten = entities.ToHashSet(ReferenceEqualityComparer.Instance);
        _rows.RemoveAll(row => row.Entities.Any(unwritten.Contains));
        _expected = RowChanges.Of(_rows);
    }

    /// <summary>Reads the rows again, for the keys and defaults that the database has given them.</summary>
    public IReadOnlyList<AuditChange> ReadChanges()
    {
        try
        {
            return Describe(RowChanges.Of(_rows));
        }
        catch (Exception)
        {
            // Getters and converters are the application's code, and a save that is committed must not seem to fail.
            return Describe(_expected);
        }
    }

    private static async Task ReadOldValuesAsync(WatchedTable table, List<SavedRow> rows, StoredRows stored)
    {
        var found = await stored.ReadAsync(table.Type, table.Columns, rows.Select(row => row.Id)).ConfigureAwait(false);
        foreach (var row in rows)
        {
            if (found.TryGetValue(row.Id, out var values))
            {
                row.LearnOldValues(values);
            }
        }
    }

    private List<AuditChange> Describe(List<RowChange> changes)
    {
        HashSet<AuditChange> seen = [];
        return [.. changes.Select(change => change.Describe(_names)).Where(change => !IsRepeat(change))];

        // One password or second factor may take several columns or rows.
        bool IsRepeat(AuditChange change) =>
            change.Kind is AuditChangeKind.Password or AuditChangeKind.Mfa && !seen.Add(change);
    }
}
