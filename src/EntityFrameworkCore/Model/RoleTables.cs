using AuditGen.Shared.Vocabulary;

namespace AuditGen.EntityFrameworkCore.Model;

/// <summary>Finds the tables that list what can be granted: roles, permissions, and groups that carry either.</summary>
internal sealed class RoleTables(Schema schema)
{
    /// <summary>Whether its name says that its rows are roles or permissions, or that someone has one.</summary>
    public static bool IsNamedForAccess(Table table) =>
        table.IsCalled(Nouns.IsRoleOrLink) && !table.IsPaperwork && !IsOfOtherDomain(table);

    public bool IsRoleList(Table? table) => table is not null && IsList(table) && !ListsPermissions(table);

    public bool IsPermissionList(Table? table) => table is not null && IsList(table) && ListsPermissions(table);

    public bool IsGroupList(Table? table)
    {
        if (table is null || !IsNamedForGroups(table) || !schema.ReferrersOf(table).Any())
        {
            return false;
        }

        return table.Columns.Any(AccessColumns.HoldsAccess) || schema.ReferrersOf(table).Any(GrantsToGroup);
    }

    /// <summary>Whether a user who is linked to one of its rows gains access by that.</summary>
    public bool IsGrantable(Table? table) => IsRoleList(table) || IsPermissionList(table) || IsGroupList(table);

    private static bool ListsPermissions(Table table) => Nouns.Permissions.Overlaps(table.Nouns[0]);

    private static bool IsNamedForGroups(Table table) =>
        TypeNames.RoleHolders.Ends(table.Nouns[0])
        && !table.IsLookalike
        && !IsNamedForAccess(table)
        && !ListsPermissions(table);

    private static bool IsOfOtherDomain(Table table)
    {
        if (table.IdentityBase is not null)
        {
            return false;
        }

        var ownNoun = table.Nouns[0];
        return Nouns.IsRoleOrLink(ownNoun) ? !TypeShapes.IsRoleRow(table.Shape) : Nouns.OtherDomains.Overlaps(ownNoun);
    }

    // A UserRole table may list roles or hand them out. Other rows point to a list, and a list points to no role.
    private bool IsList(Table table) =>
        IsNamedForAccess(table)
        && !table.Type.IsOwned()
        && schema.ReferrersOf(table).Any()
        && !schema.TargetsOf(table).Any(IsNamedForAccess);

    private bool GrantsToGroup(Table link)
    {
        var grants = IsNamedForAccess(link) || (link.IsJoin && schema.TargetsOf(link).Any(IsList));
        var isForOneMember = schema.LinksOf(link).Any(reference => Nouns.Users.Overlaps(reference.Words));
        return grants && !isForOneMember && !IsList(link);
    }
}
