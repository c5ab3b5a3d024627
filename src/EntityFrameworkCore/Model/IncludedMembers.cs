using AuditGen.EntityFrameworkCore.Setup;

namespace AuditGen.EntityFrameworkCore.Model;

/// <summary>Watches what the user has asked for, in place of whatever its name says.</summary>
internal sealed class IncludedMembers(Schema schema, RoleTables roles, UserTables users, ModelRules rules)
{
    /// <summary>A rule that matches nothing would leave a gap in the trail that nobody knows of.</summary>
    public void RefuseUnknownTypes()
    {
        var unknown = rules
            .All.Where(rule => rule is not IgnoreRule)
            .FirstOrDefault(rule => !schema.Tables.Any(table => rule.AppliesTo(table.Type)));
        if (unknown is not null)
        {
            throw new InvalidOperationException(
                $"UseAuditGen() includes {unknown.Entity.Name}, which is no entity type with a key in this context. "
                    + "For a member of an owned or complex type, name its owner, as in 'user => user.Access.Level'."
            );
        }
    }

    public IEnumerable<WatchedMember> In(Table table) =>
        rules.For<IncludeRule>(table.Type).Select(rule => MemberFor(rule, table));

    private WatchedMember MemberFor(IncludeRule rule, Table table)
    {
        var column = Find(rule.Member, table);
        var reading = new AccountColumns(schema).ReadingOf(column, rule.Kind, table) ?? Reading.Value(column);
        return new WatchedMember(rule.Kind, [GranteeFor(rule, table)], reading);
    }

    private GranteeReference GranteeFor(IncludeRule rule, Table table)
    {
        if (rule.UserId is not null)
        {
            return new(new Reference([Find(rule.UserId, table).Property], Key: null), IsRole: false);
        }

        if (!users.HoldsUsers(table) && users.OwnerOf(table) is { } owner)
        {
            return new(owner, IsRole: false);
        }

        return new(table.Key, IsRole: roles.IsGrantable(table));
    }

    private static Column Find(string path, Table table)
    {
        var stored = table.Type.FindNavigation(path) is { IsOnDependent: true } navigation
            ? navigation.ForeignKey.Properties[^1].Name
            : path;
        return table.AllColumns.FirstOrDefault(column => column.Property.Path() == stored)
            ?? throw new InvalidOperationException(
                $"UseAuditGen() includes {table.Type.DisplayName()}.{path}, which is not stored in a column. "
                    + "Name a mapped property, or for a collection a property of the entity type that it holds."
            );
    }
}
