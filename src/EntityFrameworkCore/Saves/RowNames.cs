using AuditGen.EntityFrameworkCore.Model;

namespace AuditGen.EntityFrameworkCore.Saves;

/// <summary>
/// Finds what a record calls a row: a role by its name, a membership by its user's id, anything else by its key.
/// </summary>
internal sealed class RowNames(TrackedEntities tracked)
{
    private readonly Dictionary<RowId, string?> _known = [];

    /// <summary>Runs before the save, while a role that it deletes still has a name.</summary>
    public async Task LookUpAsync(IEnumerable<RowId> ids, StoredRows stored)
    {
        foreach (var table in ids.Distinct().GroupBy(NameColumnOf))
        {
            if (table.Key is not { } column)
            {
                continue;
            }

            foreach (var id in table)
            {
                _known[id] = TrackedName(id, column);
            }

            var untracked = table.Where(id => _known[id] is null);
            var type = (IEntityType)column.DeclaringType;
            foreach (var (id, row) in await stored.ReadAsync(type, [column], untracked).ConfigureAwait(false))
            {
                _known[id] = row[column].Text;
            }
        }
    }

    public string? Of(RowId? id)
    {
        if (id is null)
        {
            return null;
        }

        // A role that the save has made has a new key since it was looked up.
        if (!_known.TryGetValue(id, out var name) && NameColumnOf(id) is { } column)
        {
            name = TrackedName(id, column);
        }

        return name ?? (id.MayBeShown ? id.Text : null);
    }

    private IProperty? NameColumnOf(RowId id) => id.Key is null ? null : tracked.Model.NameColumnOf(id.Key);

    private string? TrackedName(RowId id, IProperty column)
    {
        if (tracked.Tracker.TryGetEntry(id.Key!, id.Values) is not { } entry)
        {
            return null;
        }

        // The name of a stub that was attached for its key means nothing.
        var isWritten = entry.EntityState == EntityState.Added || entry.IsModified(column);
        return isWritten || tracked.WasLoaded(entry) ? new Cell(column, entry.GetCurrentValue(column)).Text : null;
    }
}
