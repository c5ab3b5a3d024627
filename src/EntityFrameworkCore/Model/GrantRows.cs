using AuditGen.Shared.Vocabulary;

namespace AuditGen.EntityFrameworkCore.Model;

/// <summary>Reads tables whose rows give a role or a permission to a user, a group or a role.</summary>
internal sealed class GrantRows(Schema schema, RoleTables roles)
{
    private readonly AccessColumns _access = new(schema, roles);

    /// <summary>What a row holds counts until the row is withdrawn.</summary>
    public static IEnumerable<WatchedMember> Held(
        Table table,
        IEnumerable<Finding> findings,
        List<GranteeReference> grantees
    )
    {
        var withdrawals = AccountColumns.WithdrawalsOf(table);

        return findings.Select(found =>
        {
            // The key of an item in JSON is only its place in the list.
            var reading = table.Type.IsMappedToJson() ? found.Reading with { IsSet = true } : found.Reading;
            return new WatchedMember(found.Kind, grantees, reading.Unless(withdrawals));
        });
    }

    /// <summary>
    /// The columns that say where a grant holds. The same role in another tenant or project is another grant.
    /// </summary>
    public static List<IProperty> ScopeIn(IEnumerable<Column> columns) =>
        [.. columns.Where(SaysWhere).Select(column => column.Property)];

    /// <param name="table">The table.</param>
    /// <param name="owner">Its reference to a user, if it has one.</param>
    public IEnumerable<WatchedMember> In(Table table, Reference? owner)
    {
        List<GranteeReference> grantees = owner is null ? [] : [new(owner, IsRole: false)];
        if (HoldsPermissions(table))
        {
            grantees.AddRange(RolesIn(table).Select(role => new GranteeReference(role, IsRole: true)));
            return Granted(table, [PermissionIn(table, grantees)], grantees);
        }

        if (owner is null && LinksTo(table, roles.IsGroupList).FirstOrDefault() is { } group)
        {
            grantees.Add(new(group, IsRole: true));
        }

        return IsLink(table) && grantees is [var grantee]
            ? Granted(table, AccessIn(table, grantee.Reference), grantees)
            : [];
    }

    private static IEnumerable<WatchedMember> Granted(
        Table table,
        List<Finding> findings,
        List<GranteeReference> grantees
    )
    {
        var scope = ScopeIn(table.AllColumns);
        var scoped = findings.Select(found => found with { Reading = found.Reading.ToldApartBy(scope) });
        return grantees.Count == 0 ? [] : Held(table, scoped, grantees);
    }

    private static List<Column> ColumnsBut(IEnumerable<IProperty> keys, Table table) =>
        [.. table.Columns.ExceptBy(keys, column => column.Property)];

    private static bool SaysWhere(Column column) =>
        column.Words is [_, .., "id"] && !column.IsWholeKey && !TableNouns.Bystanders.Overlaps(column.Words);

    /// <summary>
    /// Whether a row that has a role gives it, unlike an order, a shift or an invitation that mentions one.
    /// </summary>
    private static bool IsLink(Table table)
    {
        if (table.IsJoin || RoleTables.IsNamedForAccess(table))
        {
            return true;
        }

        var isMembership = table.IsCalled(TableNouns.IsMembership) || table.Columns.Any(AccessColumns.RanksUsers);
        return isMembership && !table.IsLookalike;
    }

    private static bool NamesRole(Column column) =>
        AccessColumns.NamesAccess(column) && !Nouns.Permissions.Overlaps(column.Words);

    private IEnumerable<Reference> LinksTo(Table table, Func<Table?, bool> isTarget) =>
        schema.LinksOf(table).Where(link => isTarget(schema.TargetOf(link)));

    private bool HoldsPermissions(Table table)
    {
        if (table.IsPaperwork)
        {
            return false;
        }

        var isNamedSo = RoleTables.IsNamedForAccess(table) && table.IsCalled(noun => Nouns.Permissions.Overlaps(noun));
        var linksOne = IsLink(table) && LinksTo(table, roles.IsPermissionList).Any();
        return isNamedSo || linksOne || PermissionRows.ClaimsIn(table) is not null;
    }

    /// <summary>The roles and groups that a row points to, or else the column that holds a role's name.</summary>
    private IEnumerable<Reference> RolesIn(Table table)
    {
        List<Reference> links = [.. LinksTo(table, roles.IsRoleList), .. LinksTo(table, roles.IsGroupList)];
        var named = table.Columns.Where(column => NamesRole(column) && Nouns.Roles.Starts(column.Words));
        return links.Count > 0 ? links : named.Take(1).Select(column => new Reference([column.Property], Key: null));
    }

    private Finding PermissionIn(Table table, List<GranteeReference> grantees)
    {
        var listed = LinksTo(table, roles.IsPermissionList).FirstOrDefault();
        var keys = grantees.SelectMany(grantee => grantee.Reference.Columns);
        var others = ColumnsBut(keys.Concat(listed?.Columns ?? []), table);
        return new(AuditChangeKind.Permission, PermissionRows.ClaimsIn(table) ?? PermissionRows.In(others, listed));
    }

    private List<Finding> AccessIn(Table table, Reference grantee)
    {
        var findings = _access.In(table, [grantee]).ToList();
        if (findings.Count == 0 && RoleTables.IsNamedForAccess(table))
        {
            findings.Add(
                new(AuditChangeKind.Role, PermissionRows.In(ColumnsBut(grantee.Columns, table), listed: null))
            );
        }

        return findings;
    }
}
