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

    /// <summary>Reads a column in the way that suits its type.</summary>
    public static Reading ReadingOf(Column column)
    {
        if (column.IsFlag)
        {
            var name = column.Property.Name;
            return Reading.Flag(
                column,
                heldWhen: true,
                Words.Split(name) is ["is", _, ..] ? name[2..].TrimStart('_') : name
            );
        }

        return column.IsList ? Reading.Items(column) : Reading.Value(column);
    }

    /// <summary>What each row of the table grants, leaving out the references that say to whom.</summary>
    public IEnumerable<(AuditChangeKind Kind, Reading Reading)> In(Table table, IEnumerable<Reference> grantees)
    {
        var references = schema.LinksOf(table).Except(grantees).Where(reference => Grants(reference, table));
        foreach (var reference in references)
        {
            var isPermission = roles.IsPermissionList(schema.TargetOf(reference));
            yield return (isPermission ? AuditChangeKind.Permission : AuditChangeKind.Role, Reading.Named(reference));
        }

        var keys = schema.ReferencesOf(table).SelectMany(reference => reference.Columns).ToHashSet();
        foreach (var column in table.Columns.Where(column => HoldsAccess(column) && !keys.Contains(column.Property)))
        {
            var isPermission = Nouns.Permissions.Overlaps(column.Words);
            var isOwnKey = table.Type.FindPrimaryKey()!.Properties is [var key] && key == column.Property;
            if (!isOwnKey)
            {
                yield return (isPermission ? AuditChangeKind.Permission : AuditChangeKind.Role, ReadingOf(column));
            }
        }
    }

    // Such as Permissions.CanEdit.
    private static bool IsPermissionFlag(Column column) =>
        column.IsFlag && column.Property.Containers().Any(container => Nouns.SubjectOf(container.Name) == Subject.Role);

    private bool Grants(Reference reference, Table table)
    {
        var column = reference.Columns[^1];
        var navigations = column.GetContainingForeignKeys().Select(key => key.DependentToPrincipal);
        if (table.Ignores(column) || navigations.Any(table.Ignores) || schema.TargetOf(reference) is not { } target)
        {
            return false;
        }

        return roles.IsGrantable(target) || (!target.IsLookalike && Nouns.SubjectOf(column.Name) == Subject.Role);
    }
}
