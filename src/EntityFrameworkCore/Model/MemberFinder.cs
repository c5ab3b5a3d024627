using AuditGen.Shared.Vocabulary;

namespace AuditGen.EntityFrameworkCore.Model;

/// <summary>Decides what each table is to an account, and so what is watched in it.</summary>
internal sealed class MemberFinder(Schema schema, RoleTables roles, UserTables users)
{
    private readonly AccessColumns _access = new(schema, roles);
    private readonly AccountColumns _account = new(schema);
    private readonly GrantRows _grants = new(schema, roles);

    /// <summary>Watches that a role is made, renamed and deleted.</summary>
    public static WatchedMember ExistenceOfRole(Table table) =>
        Existence(table, AuditChangeKind.Role, table.NameColumn, isRole: true);

    public IEnumerable<WatchedMember> In(Table table)
    {
        if (users.HoldsUsers(table))
        {
            return OfUser(table);
        }

        if (roles.IsGrantable(table))
        {
            return roles.IsPermissionList(table) ? [] : OfRole(table);
        }

        var owner = users.OwnerOf(table);
        if (CredentialRows.In(table) is { } credential)
        {
            // A key that names only its creator is theirs.
            owner ??= schema.ReferencesOf(table).FirstOrDefault(users.PointsToUser);
            return GrantRows.Held(table, [credential], owner is null ? [] : [new(owner, IsRole: false)]);
        }

        return [.. _grants.In(table, owner), .. owner is null ? [] : OfRestOfAccount(table, owner)];
    }

    private static WatchedMember Existence(Table table, AuditChangeKind kind, Column? name, bool isRole)
    {
        var row = name is null ? Reading.Row : Reading.Showing([name], values => [new Holding(values[name].Text)]);
        return new(kind, [new(table.Key, isRole)], row.Unless(AccountColumns.DeletionsOf(table)))
        {
            IsExistence = true,
        };
    }

    private static IEnumerable<WatchedMember> OfItself(Table table, IEnumerable<Finding> findings, bool isRole) =>
        findings.Select(found => new WatchedMember(found.Kind, [new(table.Key, isRole)], found.Reading));

    private static bool IsLoginElsewhere(Table table) =>
        table.Columns.Any(column => TableNouns.Places.Contains(column.Name));

    private IEnumerable<WatchedMember> OfUser(Table table)
    {
        var name = table.Columns.FirstOrDefault(column => AccountColumns.KindOf(column) == AuditChangeKind.UserName);
        return OfItself(table, [.. _access.In(table, grantees: []), .. _account.In(table)], isRole: false)
            .Prepend(Existence(table, AuditChangeKind.Account, name, isRole: false));
    }

    private IEnumerable<WatchedMember> OfRole(Table table)
    {
        var held = _access.In(table, grantees: []);
        if (roles.IsGroupList(table))
        {
            return OfItself(table, held, isRole: true);
        }

        // A role's RoleName or RoleType only describes it.
        var listed = held.Where(found => found.Kind == AuditChangeKind.Permission);
        var flags = table
            .Columns.Where(column => column.IsAdministratorFlag || column is { IsFlag: true, Words: ["can", ..] })
            .Select(column => new Finding(AuditChangeKind.Permission, AccessColumns.ReadingOf(column)));
        return OfItself(table, [.. listed, .. flags], isRole: true);
    }

    /// <summary>Reads a table such as <c>UserSecurity</c>, which holds columns that could be the user's own.</summary>
    private IEnumerable<WatchedMember> OfRestOfAccount(Table table, Reference owner)
    {
        if (!table.IsCalled(TableNouns.IsPartOfAccount) || table.IsPaperwork || IsLoginElsewhere(table))
        {
            return [];
        }

        // Of several rows for one user, none holds the user's one address or status.
        var deletions = AccountColumns.DeletionsOf(table);
        return from found in _account.In(table)
            where owner.IsUnique || found.Kind == AuditChangeKind.Password
            select new WatchedMember(found.Kind, [new(owner, IsRole: false)], found.Reading.Unless(deletions));
    }
}
