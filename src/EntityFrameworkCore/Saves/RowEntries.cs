using AuditGen.EntityFrameworkCore.Model;
using Microsoft.EntityFrameworkCore.Update;

namespace AuditGen.EntityFrameworkCore.Saves;

/// <summary>
/// The tracker's entries for one row: the entity's own, and those of the objects that it singly owns.
/// </summary>
internal sealed class RowEntries(IUpdateEntry root, WatchedTable table)
{
    private readonly HashSet<IUpdateEntry> _all = [root];

    public IUpdateEntry Root => root;

    public WatchedTable Table => table;

    public IEnumerable<IUpdateEntry> All => _all;

    /// <summary>The watched rows that have anything to save. The rest must cost next to nothing.</summary>
    public static IEnumerable<RowEntries> ChangedIn(TrackedEntities tracked)
    {
        var model = tracked.Model;
        if (model.IsEmpty)
        {
            return [];
        }

        Dictionary<IUpdateEntry, RowEntries> rows = [];
        var tracker = tracked.Tracker;
        foreach (var entry in tracker.Entries)
        {
            var isSaved = entry.EntityState is EntityState.Added or EntityState.Modified or EntityState.Deleted;
            if (isSaved && model.Reads(entry.EntityType) && RootOf(entry, tracker) is { } root)
            {
                Include(rows, root, model, tracker)?._all.Add(entry);
            }
        }

        return rows.Values;
    }

    /// <summary>
    /// The entry that has the column's stored value. An owned object that is replaced has another for the new one.
    /// </summary>
    public IUpdateEntry? Before(IPropertyBase column) => Find(column, except: EntityState.Added);

    public IUpdateEntry? After(IPropertyBase column) => Find(column, except: EntityState.Deleted);

    private static IUpdateEntry? RootOf(IUpdateEntry? entry, IUpdateAdapter tracker) =>
        entry?.EntityType.FindOwnership() is { IsUnique: true } ownership
            ? RootOf(tracker.FindPrincipal(entry, ownership), tracker)
            : entry;

    private static RowEntries? Include(
        Dictionary<IUpdateEntry, RowEntries> rows,
        IUpdateEntry root,
        AccountModel model,
        IUpdateAdapter tracker
    )
    {
        if (!rows.TryGetValue(root, out var row) && model.TableOf(root.EntityType) is { } table)
        {
            row = rows[root] = new RowEntries(root, table);
            row._all.UnionWith(PartsOf(root, tracker));
        }

        return row;
    }

    private static IEnumerable<IUpdateEntry> PartsOf(IUpdateEntry owner, IUpdateAdapter tracker) =>
        owner
            .EntityType.SingleOwnerships()
            .SelectMany(ownership => tracker.GetDependents(owner, ownership))
            .SelectMany(part => PartsOf(part, tracker).Prepend(part));

    private IUpdateEntry? Find(IPropertyBase column, EntityState except) =>
        _all.FirstOrDefault(entry =>
            entry.EntityState != except && column.DeclaringType.ContainingEntityType.IsAssignableFrom(entry.EntityType)
        );
}
