namespace AuditGen.EntityFrameworkCore.Model;

/// <summary>The watched columns of one row at one moment.</summary>
internal sealed class RowValues(IEnumerable<IProperty> columns, Func<IProperty, Cell> read)
{
    private readonly Dictionary<IProperty, Cell> _cells = columns.ToDictionary(column => column, read);

    public Cell this[IProperty column] => _cells[column];

    public Cell this[Column column] => _cells[column.Property];

    /// <summary>Null if all of the columns are empty.</summary>
    public string? Join(string separator, IEnumerable<IProperty> parts) =>
        string.Join(separator, parts.Select(part => this[part].Text).OfType<string>()) is [_, ..] text ? text : null;
}
