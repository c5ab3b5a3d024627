using AuditGen.EntityFrameworkCore.Setup;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.EntityFrameworkCore.Model;

/// <summary>An entity type with the objects that are part of its row, as far as their names tell.</summary>
internal sealed class Table
{
    public const string IdentityNamespace = "Microsoft.AspNetCore.Identity";

    private readonly ModelRules _rules;
    private readonly List<string> _names;

    public Table(IEntityType type, ModelRules rules)
    {
        (Type, _rules) = (type, rules);
        IdentityBase = IdentityBaseOf(type.ClrType);
        _names = IdentityBase is null ? [.. NamesOf(type)] : [IdentityBase];
        Nouns = [.. _names.Select(name => TypeNames.VagueSuffixes.TrimEnd(TypeNames.NounOf(name)))];
        AllColumns =
        [
            .. type.Parts().SelectMany(part => part.GetFlattenedProperties()).Select(found => new Column(found)),
        ];
        Columns = [.. AllColumns.Where(column => !Ignores(column.Property))];
    }

    public IEntityType Type { get; }

    /// <summary>The name of the type of ASP.NET Core Identity that it derives from.</summary>
    public string? IdentityBase { get; }

    /// <summary>
    /// What it is called: by its class, its table, its navigation if it is owned, and its mapped base types.
    /// </summary>
    public IReadOnlyList<ImmutableArray<string>> Nouns { get; }

    public IReadOnlyList<Column> AllColumns { get; }

    /// <summary>
    /// Those that are judged by name, since the user has neither left them out nor said what they hold.
    /// </summary>
    public IReadOnlyList<Column> Columns { get; }

    public bool IsIgnored =>
        _rules.For<IgnoreRule>(Type).Any(rule => rule.Member is null)
        || Type.GetForeignKeys().Any(LeadsFromIgnoredNavigation);

    /// <summary>Whether it is the table behind a many-to-many navigation, or is named like one.</summary>
    public bool IsJoin =>
        Type.GetForeignKeys().Any(key => key.GetReferencingSkipNavigations().Any())
        || TableNouns.IsJoinOfRoles(Nouns[0]);

    /// <summary>Whether its rows tell what happened or is asked for, and not how things stand.</summary>
    public bool IsPaperwork => TableNouns.IsPaperwork(Nouns[0]);

    /// <summary>Whether its roles and passwords are those of another domain, or a mere copy.</summary>
    public bool IsLookalike =>
        IdentityBase is null && (IsPaperwork || TypeShapes.HolderOf(Shape, Subject.Role) == Holder.Lookalike);

    public TypeShape Shape =>
        new(_names[0], [.. Type.GetProperties().Select(property => property.Name)]) { IsMapped = true };

    public Reference Key => new(Type.FindPrimaryKey()!.Properties, Type.FindPrimaryKey()) { Target = Type };

    /// <summary>The column that says what a role, or any other row of a list, is called.</summary>
    public Column? NameColumn => TableNouns.RoleNames.Select(Find).FirstOrDefault(CanNameRow);

    public bool IsCalled(Func<ImmutableArray<string>, bool> matches) => Nouns.Any(matches);

    public Column? Find(string name) => Columns.FirstOrDefault(column => column.Name == name);

    public bool Ignores(IPropertyBase? member) => member is not null && Ignores(Type, member);

    private static string? IdentityBaseOf(Type? type) =>
        type switch
        {
            null => null,
            { Namespace: IdentityNamespace } => NameOf(type),
            _ => IdentityBaseOf(type.BaseType),
        };

    private static string NameOf(Type type) => type.Name.Split('`')[0];

    private static IEnumerable<string> NamesOf(IEntityType type)
    {
        var ownName = type.IsPropertyBag ? type.Name : NameOf(type.ClrType);
        string?[] names =
        [
            ownName,
            type.FindOwnership()?.PrincipalToDependent?.Name,
            type.IsOwned() ? null : type.GetTableName(),
        ];
        var inherited = type.BaseType is null ? [] : NamesOf(type.BaseType);
        return names
            .OfType<string>()
            .Concat(inherited)
            .Where(name => Words.Split(name).Length > 0)
            .DefaultIfEmpty("table");
    }

    private bool CanNameRow(Column? column)
    {
        var isOwn = column?.Property.DeclaringType is IEntityType declaring && declaring.IsAssignableFrom(Type);
        return isOwn && column is { IsFlag: false, IsSecret: false };
    }

    private bool LeadsFromIgnoredNavigation(IForeignKey key) =>
        key.GetReferencingSkipNavigations()
            .Append<IPropertyBase?>(key.PrincipalToDependent)
            .Any(navigation => navigation is not null && Ignores(key.PrincipalEntityType.RowType(), navigation));

    private bool Ignores(IEntityType row, IPropertyBase member)
    {
        var paths = member.Containers().Append(member).Select(step => step.Path()).ToList();
        var ruled = _rules
            .For<IgnoreRule>(row)
            .Select(rule => rule.Member)
            .Concat(_rules.For<IncludeRule>(row).Select(rule => rule.Member));
        return MemberMarks.IsIgnored(member) || ruled.Intersect(paths).Any();
    }
}
