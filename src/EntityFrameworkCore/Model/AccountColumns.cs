using AuditGen.Shared.Vocabulary;

namespace AuditGen.EntityFrameworkCore.Model;

/// <summary>Reads the columns of an account other than its roles.</summary>
internal sealed class AccountColumns(Schema schema)
{
    public IEnumerable<Finding> In(Table table)
    {
        foreach (var column in table.Columns)
        {
            if (KindOf(column) is { } kind && ReadingOf(column, kind, table) is { } reading)
            {
                yield return new(kind, reading);
            }
        }
    }

    /// <summary>What marks a row as deleted while it stays in its table.</summary>
    public static List<Reading> DeletionsOf(Table table) =>
        [
            .. table
                .Columns.Where(column => AccountNouns.SubjectOf(column.Words) == AccountSubject.Deletion)
                .Select(MarkOf)
                .OfType<Reading>(),
        ];

    /// <summary>What makes a grant or a key count no more: that it is deleted, revoked or switched off.</summary>
    public static List<Reading> WithdrawalsOf(Table table) =>
        [
            .. DeletionsOf(table),
            .. table
                .Columns.Where(column => AccountNouns.SubjectOf(column.Words) == AccountSubject.Lock)
                .Select(LockOf)
                .OfType<Reading>(),
        ];

    /// <summary>Reads a column that is known to hold this kind of thing.</summary>
    public Reading? ReadingOf(Column column, AuditChangeKind kind, Table table)
    {
        var lookup = schema.ReferencesOf(table).FirstOrDefault(found => found.Columns[^1] == column.Property);
        if (lookup is { Key: not null } && !column.Property.IsPrimaryKey())
        {
            return Reading.Named(lookup);
        }

        return kind switch
        {
            AuditChangeKind.Role or AuditChangeKind.Permission => AccessColumns.ReadingOf(column),
            AuditChangeKind.Lockout => LockOf(column) ?? (column.IsMoment ? null : Reading.Value(column)),
            AuditChangeKind.Login => LoginOf(column),
            _ => column.IsFlag ? Reading.Flag(column, heldWhen: true) : Reading.Value(column),
        };
    }

    public static AuditChangeKind? KindOf(Column column) =>
        AccountNouns.SubjectOf(column.Words) switch
        {
            _ when column.IsPassword => AuditChangeKind.Password,
            AccountSubject.SecondFactor when column.IsData || column.IsFlag || column.Type.IsEnum =>
                AuditChangeKind.Mfa,
            AccountSubject.ApiKey when column.IsData => AuditChangeKind.ApiKey,
            AccountSubject.Email when column.IsData => AuditChangeKind.Email,
            AccountSubject.UserName when column.IsData => AuditChangeKind.UserName,
            AccountSubject.ExternalLogin => AuditChangeKind.Login,
            AccountSubject.Lock => AuditChangeKind.Lockout,
            _ => null,
        };

    private static Reading? MarkOf(Column column)
    {
        if (column.IsFlag)
        {
            return Reading.Flag(column, heldWhen: true);
        }

        // A time that cannot be null is set whether or not the thing has happened.
        return column.IsMoment && column.Property.IsNullable ? Reading.Value(column) : null;
    }

    private static Reading? LockOf(Column column)
    {
        if (AccountNouns.IsStatus(column.Words))
        {
            return column.IsText || column.Type.IsEnum ? Reading.Status(column) : null;
        }

        if (AccountNouns.Usable.Contains(AccountNouns.StateOf(column.Words)))
        {
            return column.IsFlag ? Reading.Flag(column, heldWhen: false) : null;
        }

        return column.IsMoment && AccountNouns.Deadlines.Overlaps(column.Words)
            ? Reading.Until(column)
            : MarkOf(column);
    }

    /// <summary>
    /// A login is shown as its provider: the name of a <c>GoogleId</c>, or the value of a <c>LoginProvider</c>.
    /// </summary>
    private static Reading LoginOf(Column column)
    {
        if (AccountNouns.NamesProvider(column.Words))
        {
            return Reading.Value(column);
        }

        var provider = AccountNouns.ProviderIn(column.Property.Name);
        var linked = column.IsFlag ? Reading.Flag(column, heldWhen: true) : Reading.Value(column);
        return linked.Select((_, held) => new Holding(provider, Hidden: held.Text)) with { ShowsSecret = false };
    }
}
