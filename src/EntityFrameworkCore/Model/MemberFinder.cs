using AuditGen.Shared.Vocabulary;
using Found = (AuditGen.AuditChangeKind Kind, AuditGen.EntityFrameworkCore.Model.Reading Reading);

namespace AuditGen.EntityFrameworkCore.Model;

/// <summary>Decides what each table is to an account, and so what is watched in it.</summary>
internal sealed class MemberFinder(Schema schema, RoleTables roles, UserTables users)
{
    private readonly AccessColumns _access = new(schema, roles);
    private readonly AccountColumns _account = new(schema);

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
            return OfCredential(table, credential, owner);
        }

        if (PermissionRows.ClaimsIn(table) is not null || HoldsPermissions(table))
        {
            return OfPermissions(table, owner);
        }

        return owner is null ? OfGroupLink(table) : OfUsersRow(table, owner);
    }

    /// <summary>Watches that a role is made, renamed and deleted.</summary>
    public static WatchedMember ExistenceOfRole(Table table)
    {
        var named = table.NameColumn is { } name ? Reading.Value(name) : Reading.Row;
        return new(
            AuditChangeKind.Role,
            [new(table.Key, IsRole: true)],
            named.Unless(AccountColumns.DeletionsOf(table))
        )
        {
            IsExistence = true,
        };
    }

    private static IEnumerable<WatchedMember> OfItself(Table table, IEnumerable<Found> found, bool isRole) =>
        found.Select(one => new WatchedMember(one.Kind, [new(table.Key, isRole)], one.Reading));

    private IEnumerable<WatchedMember> OfUser(Table table)
    {
        var key = new GranteeReference(table.Key, IsRole: false);
        var exists = Reading.Row.Unless(AccountColumns.DeletionsOf(table));
        return
        [
            new(AuditChangeKind.Account, [key], exists) { IsExistence = true },
            .. OfItself(table, [.. _access.In(table, grantees: []), .. _account.In(table)], isRole: false),
        ];
    }

    private IEnumerable<WatchedMember> OfRole(Table table)
    {
        // A role's RoleName or RoleType describes it, and only a group has roles.
        var listed = _access
            .In(table, grantees: [])
            .Where(one => one.Kind == AuditChangeKind.Permission || roles.IsGroupList(table));
        var flags = table
            .Columns.Where(column => column.IsFlag && roles.IsRoleList(table))
            .Where(column => column.IsAdministratorFlag || column.Words is ["can", ..])
            .Select(column => (AuditChangeKind.Permission, AccessColumns.ReadingOf(column)));
        return OfItself(table, [.. listed, .. flags], isRole: true);
    }

    private IEnumerable<WatchedMember> OfCredential(Table table, Found credential, Reference? owner)
    {
        // A key that names only its creator or its owner is theirs.
        owner ??= schema.ReferencesOf(table).FirstOrDefault(users.PointsToUser);
        return Held(table, [credential], owner is null ? [] : [new(owner, IsRole: false)]);
    }

    private bool HoldsPermissions(Table table)
    {
        var isNamedSo = RoleTables.IsNamedForAccess(table) && table.IsCalled(noun => Nouns.Permissions.Overlaps(noun));
        return isNamedSo || (IsLink(table) && schema.TargetsOf(table).Any(roles.IsPermissionList));
    }

    private IEnumerable<WatchedMember> OfPermissions(Table table, Reference? owner)
    {
        List<GranteeReference> grantees = owner is null ? [] : [new(owner, IsRole: false)];
        grantees.AddRange(RolesIn(table).Select(role => new GranteeReference(role, IsRole: true)));

        var listed = schema.LinksOf(table).FirstOrDefault(link => roles.IsPermissionList(schema.TargetOf(link)));
        var keys = grantees.SelectMany(grantee => grantee.Reference.Columns);
        var reading = PermissionRows.ClaimsIn(table) ?? PermissionRows.In(table, listed, keys);
        return grantees.Count == 0 ? [] : Held(table, [(AuditChangeKind.Permission, reading)], grantees);
    }

    /// <summary>The role or group that a row points to, or else the column that holds a role's name.</summary>
    private IEnumerable<Reference> RolesIn(Table table)
    {
        var links = schema
            .LinksOf(table)
            .Where(link =>
                schema.TargetOf(link) is var target && (roles.IsRoleList(target) || roles.IsGroupList(target))
            )
            .ToList();
        var named = table.Columns.Where(column =>
            AccessColumns.NamesAccess(column)
            && Nouns.Roles.Starts(column.Words)
            && !Nouns.Permissions.Overlaps(column.Words)
        );
        return links.Count > 0 ? links : named.Take(1).Select(column => new Reference([column.Property], Key: null));
    }

    private IEnumerable<WatchedMember> OfGroupLink(Table table)
    {
        var group = schema.LinksOf(table).FirstOrDefault(link => roles.IsGroupList(schema.TargetOf(link)));
        return group is null || !IsLink(table) ? [] : Held(table, GrantsIn(table, group), [new(group, IsRole: true)]);
    }

    private IEnumerable<WatchedMember> OfUsersRow(Table table, Reference owner)
    {
        List<Found> found = IsLink(table) ? [.. GrantsIn(table, owner)] : [];
        if (table.IsCalled(TableNouns.IsPartOfAccount) && !IsSavedLogin(table))
        {
            // Of several rows for one user, none holds the user's one address or status.
            found.AddRange(_account.In(table).Where(one => owner.IsUnique || one.Kind == AuditChangeKind.Password));
        }

        return Held(table, found, [new(owner, IsRole: false)]);
    }

    private static bool IsSavedLogin(Table table) =>
        table.IsPaperwork || table.Columns.Any(column => TableNouns.Places.Contains(string.Concat(column.Words)));

    /// <summary>Whether a row that has a role gives it, unlike an order, a shift or an invitation that mentions one.</summary>
    private static bool IsLink(Table table)
    {
        if (table.IsJoin || RoleTables.IsNamedForAccess(table))
        {
            return true;
        }

        var hasRank = table.Columns.Any(column =>
            column.IsAdministratorFlag || (column.IsRank && AccessColumns.NamesAccess(column))
        );
        return !table.IsLookalike && (hasRank || table.IsCalled(TableNouns.IsMembership));
    }

    private List<Found> GrantsIn(Table table, Reference grantee)
    {
        var found = _access.In(table, [grantee]).ToList();
        if (found.Count == 0 && RoleTables.IsNamedForAccess(table))
        {
            found.Add((AuditChangeKind.Role, PermissionRows.In(table, listed: null, grantee.Columns)));
        }

        return found;
    }

    /// <summary>What a row grants counts while it is not withdrawn, and only in its own tenant or project.</summary>
    private static IEnumerable<WatchedMember> Held(Table table, List<Found> found, List<GranteeReference> grantees)
    {
        var withdrawals = AccountColumns.WithdrawalsOf(table);
        var scope = table
            .AllColumns.Where(column => column.Words is [_, .., "id"] && !TableNouns.Bystanders.Overlaps(column.Words))
            .Select(column => column.Property)
            .Where(column => !column.ValueGenerated.HasFlag(ValueGenerated.OnAdd) || column.IsForeignKey())
            .ToList();
        return found.Select(one =>
        {
            var reading = one.Kind is AuditChangeKind.Role or AuditChangeKind.Permission
                ? one.Reading.ToldApartBy(scope)
                : one.Reading;
            var isState =
                one.Kind == AuditChangeKind.Lockout
                && withdrawals.Any(other => other.Columns.SequenceEqual(reading.Columns));
            return new WatchedMember(one.Kind, grantees, isState ? reading : reading.Unless(withdrawals));
        });
    }
}
