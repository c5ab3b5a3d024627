using System.Collections;
using AuditGen.EntityFrameworkCore.Model;
using AuditGen.Stores;
using Microsoft.EntityFrameworkCore.Update;

namespace AuditGen.EntityFrameworkCore.Saves;

/// <summary>One watched row of a save, before and after.</summary>
internal sealed class SavedRow
{
    private readonly RowEntries _entries;
    private readonly EntityState _state;

    /// <summary>The columns that the save sets, each with the entry that has its value.</summary>
    private readonly Dictionary<IPropertyBase, IUpdateEntry?> _written;

    public SavedRow(RowEntries entries, TrackedEntities tracked)
    {
        (_entries, _state) = (entries, entries.Root.EntityState);
        IsGone = _state == EntityState.Deleted && entries.Root.SharedIdentityEntry is null;
        var written = _state == EntityState.Deleted ? [] : Table.Columns.Where(IsSet).ToList();
        if (_state != EntityState.Added)
        {
            CompareWithStored(written, tracked);
        }

        _written = written.ToDictionary(column => column, entries.After);
    }

    public WatchedTable Table => _entries.Table;

    public IEnumerable<object> Entities => _entries.All.Select(entry => entry.ToEntityEntry().Entity);

    /// <summary>Null for a new row.</summary>
    public RowValues? Before { get; private set; }

    /// <summary>Whether <see cref="Before"/> holds only what the application claimed.</summary>
    public bool IsOldUnknown { get; private set; }

    public bool NeedsLookUp { get; private set; }

    /// <summary>Whether the row is deleted, and no other takes its key.</summary>
    public bool IsGone { get; }

    public bool IsUntouched => _state != EntityState.Deleted && _written.Count == 0;

    public RowId Id => Table.Key.Read(Before ?? ReadAfter()!)!;

    public bool Writes(IPropertyBase column) => _written.ContainsKey(column);

    public void LearnOldValues(RowValues stored) => (Before, IsOldUnknown) = (stored, false);

    /// <summary>Null for a deleted row.</summary>
    public RowValues? ReadAfter() => _state == EntityState.Deleted ? null : new RowValues(Table.Columns, ReadAfter);

    // Identity's store updates the whole user, and its manager knows what has really changed.
    private static bool IsLeftToIdentity(IPropertyBase column) =>
        AuditStore.IsInOperation && MemberMarks.IsIdentitys(column);

    private static bool IsModified(IUpdateEntry entry, IPropertyBase column) =>
        column switch
        {
            IProperty property => entry.IsModified(property),
#if NET10_0_OR_GREATER
            IComplexProperty list => entry.IsModified(list),
#endif
            _ => false,
        };

    /// <summary>
    /// Finds what is known of the stored row, and takes the columns that stay as they are off the list.
    /// </summary>
    private void CompareWithStored(List<IPropertyBase> written, TrackedEntities tracked)
    {
        var wasLoaded = _entries.All.Where(entry => entry.EntityState != EntityState.Added).All(tracked.WasLoaded);
        Func<IPropertyBase, object?> oldValueOf = wasLoaded ? OriginalOf : ClaimOf;
        Before = new RowValues(Table.Columns, column => new Cell(column, oldValueOf(column)));

        var hasLostCopy = wasLoaded && written.Exists(IsChangedInPlace);
        if (wasLoaded && Table.KeepsOriginals && !hasLostCopy)
        {
            // Update() marks every property as modified.
            written.RemoveAll(KeepsItsValue);
            return;
        }

        // Only the database can name a role that has left a list, or whose row is deleted by its key.
        var isGrantDeletedByKey = !wasLoaded && _state == EntityState.Deleted && Table.HoldsGrants;
        var takesRoleAway = hasLostCopy || isGrantDeletedByKey;
        IsOldUnknown = Table.Columns.Count > Table.Key.Columns.Count;
        NeedsLookUp = IsOldUnknown && (takesRoleAway || tracked.Model.LooksUpOldValues);
        if (!NeedsLookUp)
        {
            written.RemoveAll(IsLeftToIdentity);
        }
    }

    private Cell ReadAfter(IPropertyBase column) =>
        _written.TryGetValue(column, out var entry)
            ? new Cell(column, entry?.GetCurrentValue(column))
            {
                IsTemporary = column is IProperty key && entry?.HasTemporaryValue(key) == true,
            }
            : Before![column];

    private bool IsSet(IPropertyBase column)
    {
        var after = _entries.After(column);
        var isNewObject = _state == EntityState.Added || after != _entries.Before(column);
        return isNewObject || (after is not null && IsModified(after, column));
    }

    private bool KeepsItsValue(IPropertyBase column) =>
        column is IProperty property && property.GetValueComparer().Equals(OriginalOf(column), CurrentOf(column));

    private object? CurrentOf(IPropertyBase column) => _entries.After(column)?.GetCurrentValue(column);

    private object? OriginalOf(IPropertyBase column)
    {
        var entry = _entries.Before(column);
        var isKept = Table.KeepsOriginals && column is IProperty;
        return isKept ? entry?.GetOriginalValue(column) : entry?.GetCurrentValue(column);
    }

    /// <summary>A stub that was made for its key has the default in every other column, which says nothing.</summary>
    private object? ClaimOf(IPropertyBase column)
    {
        var value = OriginalOf(column);
        return Equals(value, column.Sentinel) && !Table.Key.Columns.Contains(column) ? null : value;
    }

    // EF keeps no copy of a list that has no value comparer, nor of a complex collection's items.
    private bool IsChangedInPlace(IPropertyBase column) =>
        OriginalOf(column) is IEnumerable original and not (string or byte[])
        && ReferenceEquals(original, CurrentOf(column));
}
