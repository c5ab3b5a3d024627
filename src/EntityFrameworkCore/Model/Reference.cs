namespace AuditGen.EntityFrameworkCore.Model;

/// <summary>Columns that point to a row: a foreign key, a table's own key, or an id that no constraint backs.</summary>
/// <param name="Columns">The columns that hold the key.</param>
/// <param name="Key">The key that they hold, if the model has it.</param>
internal sealed record Reference(IReadOnlyList<IProperty> Columns, IKey? Key)
{
    private readonly bool _isSecret = Columns.Concat(Key?.Properties ?? []).Any(MemberMarks.IsSensitive);

    public IEntityType? Target { get; init; }

    /// <summary>The words of its navigation and its column, which say what the target is to the row.</summary>
    public ImmutableArray<string> Words { get; init; } = [];

    /// <summary>Whether a target has at most one such row.</summary>
    public bool IsUnique { get; init; }

    public RowId? Read(RowValues row)
    {
        var cells = Columns.Select(column => row[column]).ToList();
        if (cells.Exists(cell => cell.Value is null))
        {
            return null;
        }

        return new RowId(Key, string.Join(',', cells.Select(cell => cell.Text)))
        {
            Values = [.. cells.Select(cell => cell.Value)],
            MayBeShown = !_isSecret && !cells.Exists(cell => cell.IsTemporary),
        };
    }
}

/// <summary>The row that a <see cref="Reference"/> points to.</summary>
internal sealed record RowId(IKey? Key, string Text)
{
    public required object?[] Values { get; init; }

    public required bool MayBeShown { get; init; }

    public bool Equals(RowId? other) => other?.Text == Text && other.Key == Key;

    public override int GetHashCode() => Text.GetHashCode(StringComparison.Ordinal);
}
