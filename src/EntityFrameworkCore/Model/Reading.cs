using System.Collections;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.EntityFrameworkCore.Model;

/// <summary>How some columns of a row say what someone holds.</summary>
internal sealed record Reading(IReadOnlyList<IPropertyBase> Columns, Func<RowValues, IEnumerable<Holding>> Read)
{
    /// <summary>The row itself is what is held.</summary>
    public static readonly Reading Row = new([], _ => [new Holding()]);

    /// <summary>Whether several things are held side by side, so that none takes the place of another.</summary>
    public bool IsSet { get; init; }

    public bool ShowsSecret { get; init; }

    /// <summary>The key of the rows whose names it shows.</summary>
    public IKey? NamedKey { get; init; }

    public static Reading Value(Column column) =>
        Showing([column], row => row[column].Text is { } text ? [new Holding(text)] : []);

    public static Reading Flag(Column column, bool heldWhen, string? label = null) =>
        Showing([column], row => heldWhen.Equals(row[column].Value) ? [new Holding(label)] : []);

    public static Reading Items(Column column) =>
        Showing([column], row => ItemsOf(row[column]).Select(item => new Holding(item))) with
        {
            IsSet = true,
        };

    public static Reading Named(Reference reference) =>
        new(reference.Columns, row => reference.Read(row) is { } id ? [new Holding(Named: id)] : [])
        {
            NamedKey = reference.Key,
        };

    /// <summary>Held while the moment is in the future.</summary>
    public static Reading Until(Column column) => Value(column).While(row => !HasPassed(row[column].Value));

    /// <summary>Held while the status is one that bars its owner.</summary>
    public static Reading Status(Column column) =>
        Value(column).While(row => AccountNouns.IsBarring(Words.Split(row[column].Text ?? "")));

    public static Reading Showing(IReadOnlyList<Column> columns, Func<RowValues, IEnumerable<Holding>> read) =>
        new([.. columns.Select(column => column.Property)], read)
        {
            ShowsSecret = columns.Any(column => column.IsSecret),
        };

    /// <summary>The same, in rows that hold nothing by any of the other readings.</summary>
    public Reading Unless(IReadOnlyList<Reading> others) =>
        While(row => !others.Any(other => other.Read(row).Any())) with
        {
            Columns = [.. Columns, .. others.SelectMany(other => other.Columns)],
        };

    /// <summary>The same, but different wherever these columns are.</summary>
    public Reading ToldApartBy(IReadOnlyList<IPropertyBase> columns) =>
        Select((row, held) => held with { Hidden = $"{held.Hidden}\n{row.Join("\n", columns)}" }) with
        {
            Columns = [.. Columns, .. columns],
        };

    public Reading Concealed() =>
        Select((_, held) => new Holding(Hidden: $"{held.Text}\n{held.Named?.Text}\n{held.Hidden}"));

    public Reading While(Func<RowValues, bool> holds) => this with { Read = row => holds(row) ? Read(row) : [] };

    public Reading Select(Func<RowValues, Holding, Holding> change) =>
        this with
        {
            Read = row => Read(row).Select(held => change(row, held)),
        };

    private static IEnumerable<string> ItemsOf(Cell cell) =>
        (cell.Value as IEnumerable)?.Cast<object?>().Select(Cell.TextOf).OfType<string>().Distinct() ?? [];

    private static bool HasPassed(object? value) =>
        value switch
        {
            DateTimeOffset moment => moment <= DateTimeOffset.UtcNow,
            DateTime { Kind: DateTimeKind.Local } moment => moment <= DateTime.Now,
            // A time of no kind may be in any zone, and a lock must not be missed.
            DateTime { Kind: DateTimeKind.Unspecified } moment => moment <= DateTime.UtcNow && moment <= DateTime.Now,
            DateTime moment => moment <= DateTime.UtcNow,
            _ => false,
        };
}
