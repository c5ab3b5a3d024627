namespace AuditGen.EntityFrameworkCore.Model;

/// <summary>The watched columns of one row at one moment.</summary>
internal sealed class RowValues(IEnumerable<IPropertyBase> columns, Func<IPropertyBase, Cell> read)
{
    private readonly Dictionary<IPropertyBase, Cell> _cells = columns.ToDictionary(column => column, read);

    public Cell this[IPropertyBase column] => _cells[column];

    public Cell this[Column column] => _cells[column.Property];

    /// <summary>Null if all of the columns are empty.</summary>
    public string? Join(string separator, IEnumerable<IPropertyBase> parts) =>
        string.Join(separator, parts.Select(part => this[part].Text).OfType<string>()) is [_, ..] text ? text : null;
}
