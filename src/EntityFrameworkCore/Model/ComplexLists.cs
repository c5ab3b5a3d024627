using System.Collections;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.EntityFrameworkCore.Model;

/// <summary>Reads roles and permissions in a complex collection, whose items have no entries of their own.</summary>
internal static class ComplexLists
{
    public static IEnumerable<Finding> In(Table table) =>
        from list in table.Type.Parts().SelectMany(ListsIn)
        where !table.Ignores(list)
        let item = ItemOf(list)
        where item is not null
        select new Finding(AccessColumns.KindOf(Words.Split(list.Name)), Each(list, item));

    private static IEnumerable<IComplexProperty> ListsIn(ITypeBase type) =>
        type.GetComplexProperties().SelectMany(member => member.IsCollection ? [member] : ListsIn(member.ComplexType));

    private static Reading? ItemOf(IComplexProperty list)
    {
        var columns = list
            .ComplexType.GetProperties()
            .Where(property => property.PropertyInfo is not null && !MemberMarks.IsIgnored(property))
            .Select(property => new Column(property))
            .ToList();
        if (Nouns.SubjectOf(list.Name) == Subject.Role)
        {
            return PermissionRows.In(columns, listed: null);
        }

        var role = TableNouns.IsMembership(Words.Split(list.Name)) ? columns.Find(AccessColumns.NamesAccess) : null;
        return role is null ? null : AccessColumns.ReadingOf(role).ToldApartBy(GrantRows.ScopeIn(columns));
    }

    private static Reading Each(IComplexProperty list, Reading item) =>
        new([list], row => ItemsOf(row[list]).SelectMany(found => item.Read(ValuesOf(found, item.Columns))))
        {
            IsSet = true,
            ShowsSecret = item.ShowsSecret || MemberMarks.IsSensitive(list),
        };

    private static IEnumerable<object> ItemsOf(Cell list) => (list.Value as IEnumerable)?.OfType<object>() ?? [];

    private static RowValues ValuesOf(object item, IEnumerable<IPropertyBase> columns) =>
        new(columns.Distinct(), column => new Cell(column, column.PropertyInfo!.GetValue(item)));
}
