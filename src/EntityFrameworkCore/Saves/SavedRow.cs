using System.Collections;
using AuditGen.EntityFrameworkCore.Model;
using Microsoft.EntityFrameworkCore.Update;

namespace AuditGen.EntityFrameworkCore.Saves;

/// <summary>One watched row of a save, before and after.</summary>
internal sealed class SavedRow
{
    private readonly RowEntries _entries;
    private readonly EntityState _state;

    /// <summary>The columns that the save sets, each with the entry that has its value.</summary>
    private readonly Dictionary<IProperty, IUpdateEntry?> _written;

    public SavedRow(RowEntries entries, UnreadEntities unread)
    {
        (_entries, _state) = (entries, entries.Root.EntityState);
        IsGone = _state == EntityState.Deleted && entries.Root.SharedIdentityEntry is null;
        var written = _state == EntityState.Deleted ? [] : Table.Columns.Where(IsSet).ToList();
        if (_state != EntityState.Added)
        {
            var wasLoaded = !entries.All.Any(entry => entry.EntityState != EntityState.Added && unread.Contains(entry));
            var knowsOld = wasLoaded && Table.KeepsOriginals && !written.Exists(IsChangedInPlace);
            Before = new RowValues(Table.Columns, column => new Cell(column, OriginalOf(column)));
            IsOldUnknown = !knowsOld && NeedsOldValues();

            // Update() marks every property as modified.
            written.RemoveAll(column =>
                knowsOld && column.GetValueComparer().Equals(OriginalOf(column), CurrentOf(column))
            );
        }

        _written = written.ToDictionary(column => column, entries.After);
    }

    public WatchedTable Table => _entries.Table;

    public IEnumerable<object> Entities => _entries.All.Select(entry => entry.ToEntityEntry().Entity);

    /// <summary>Null for a new row.</summary>
    public RowValues? Before { get; private set; }

    /// <summary>Whether <see cref="Before"/> holds only what the application claimed.</summary>
    public bool IsOldUnknown { get; private set; }

    /// <summary>Whether the row is deleted, and no other takes its key.</summary>
    public bool IsGone { get; }

    public bool IsUntouched => _state != EntityState.Deleted && _written.Count == 0;

    public RowId Id => Table.Key.Read(Before ?? ReadAfter()!)!;

    public bool Writes(IProperty column) => _written.ContainsKey(column);

    public void LearnOldValues(RowValues stored) => (Before, IsOldUnknown) = (stored, false);

    /// <summary>Null for a deleted row.</summary>
    public RowValues? ReadAfter() => _state == EntityState.Deleted ? null : new RowValues(Table.Columns, ReadAfter);

    private Cell ReadAfter(IProperty column) =>
        _written.TryGetValue(column, out var entry)
            ? new Cell(column, entry?.GetCurrentValue(column))
            {
                IsTemporary = entry?.HasTemporaryValue(column) == true,
            }
            : Before![column];

    private bool IsSet(IProperty column)
    {
        var after = _entries.After(column);
        var isNewObject = _state == EntityState.Added || after != _entries.Before(column);
        return isNewObject || after?.IsModified(column) == true;
    }

    private bool NeedsOldValues()
    {
        var isKnownByKey = Table.Columns.All(column => column.IsPrimaryKey());
        return !isKnownByKey && !(IsGone && Table.HoldsUsers);
    }

    private object? CurrentOf(IProperty column) => _entries.After(column)?.GetCurrentValue(column);

    private object? OriginalOf(IProperty column)
    {
        var entry = _entries.Before(column);
        return Table.KeepsOriginals ? entry?.GetOriginalValue(column) : entry?.GetCurrentValue(column);
    }

    // Without a value comparer, EF keeps no copy of a list.
    private bool IsChangedInPlace(IProperty column) =>
        OriginalOf(column) is IEnumerable original and not (string or byte[])
        && ReferenceEquals(original, CurrentOf(column));
}
