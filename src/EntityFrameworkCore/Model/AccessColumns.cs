using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.EntityFrameworkCore.Model;

/// <summary>Reads the columns that hold roles and permissions, whether of a user, a membership or a role.</summary>
internal sealed class AccessColumns(Schema schema, RoleTables roles)
{
    public static bool HoldsAccess(Column column) =>
        column.IsAdministratorFlag || IsPermissionFlag(column) || NamesAccess(column);

    public static bool NamesAccess(Column column) =>
        Nouns.SubjectOf(column.Words) == Subject.Role
        && !TableNouns.Bystanders.Overlaps(column.Words)
        && !column.IsMoment
        && !column.IsPart;

    /// <summary>Whether it can make someone an administrator, whatever table it is in.</summary>
    public static bool RanksUsers(Column column) =>
        column.IsAdministratorFlag || (column.IsRank && NamesAccess(column));

    public static AuditChangeKind KindOf(ImmutableArray<string> name) => KindOf(Nouns.Permissions.Overlaps(name));

    /// <summary>Reads a column in the way that suits its type.</summary>
    public static Reading ReadingOf(Column column)
    {
        if (column.IsFlag)
        {
            var name = column.Property.Name;
            var withoutIs = Words.Split(name) is ["is", _, ..] ? name[2..].TrimStart('_') : name;
            return Reading.Flag(column, heldWhen: true, withoutIs);
        }

        return column.IsList ? Reading.Items(column) : Reading.Value(column);
    }

    /// <summary>What each row of the table grants, leaving out the references that say to whom.</summary>
    public IEnumerable<Finding> In(Table table, IEnumerable<Reference> grantees)
    {
        var linked =
            from reference in schema.LinksOf(table).Except(grantees)
            where Grants(reference, table)
            select new Finding(KindOf(roles.IsPermissionList(schema.TargetOf(reference))), Reading.Named(reference));

        var keys = schema.ReferencesOf(table).SelectMany(reference => reference.Columns).ToHashSet();
        var own =
            from column in table.Columns
            where HoldsAccess(column) && !column.IsWholeKey && !keys.Contains(column.Property)
            select new Finding(KindOf(column.Words), ReadingOf(column));
        return [.. linked, .. own, .. ComplexLists.In(table)];
    }

    private static AuditChangeKind KindOf(bool isPermission) =>
        isPermission ? AuditChangeKind.Permission : AuditChangeKind.Role;

    // Such as Permissions.CanEdit.
    private static bool IsPermissionFlag(Column column) =>
        column.IsFlag && column.Property.Containers().Any(container => Nouns.SubjectOf(container.Name) == Subject.Role);

    private bool Grants(Reference reference, Table table)
    {
        var column = reference.Columns[^1];
        var navigations = column.GetContainingForeignKeys().Select(key => key.DependentToPrincipal);
        var isIgnored = table.Ignores(column) || navigations.Any(table.Ignores);
        if (isIgnored || schema.TargetOf(reference) is not { } target)
        {
            return false;
        }

        var isNamedForRole = !target.IsLookalike && Nouns.SubjectOf(column.Name) == Subject.Role;
        return roles.IsGrantable(target) || isNamedForRole;
    }
}
