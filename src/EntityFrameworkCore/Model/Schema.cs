using AuditGen.EntityFrameworkCore.Setup;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.EntityFrameworkCore.Model;

/// <summary>The tables of a model, and how they point to one another.</summary>
internal sealed class Schema
{
    private readonly Dictionary<IEntityType, Table> _tables;
    private readonly ILookup<string, Table> _byNoun;
    private readonly Dictionary<Table, List<Reference>> _references;
    private readonly ILookup<IEntityType, Table> _referrers;

    public Schema(IModel model, ModelRules rules)
    {
        _tables = model
            .GetEntityTypes()
            .Where(type => type.RowType() == type && type.FindPrimaryKey() is not null)
            .ToDictionary(type => type, type => new Table(type, rules));
        _byNoun = Tables.ToLookup(table => string.Concat(table.Nouns[0]));
        _references = Tables.ToDictionary(table => table, table => FindReferences(table).ToList());
        _referrers = (
            from table in Tables
            from target in TargetsOf(table)
            select (Root: target.Type.GetRootType(), Referrer: table)
        ).ToLookup(pair => pair.Root, pair => pair.Referrer);
    }

    public IEnumerable<Table> Tables => _tables.Values;

    public IReadOnlyList<Reference> ReferencesOf(Table table) => _references[table];

    public Table TableOf(IKey key) => _tables[key.DeclaringEntityType.RowType()];

    public Table? TargetOf(Reference reference) =>
        reference.Target is null ? null : _tables.GetValueOrDefault(reference.Target.RowType());

    /// <summary>
    /// The other tables that its rows belong to or link. Whoever made or manages a row is not among them.
    /// </summary>
    public IEnumerable<Table> TargetsOf(Table table) => LinksOf(table).Select(TargetOf).OfType<Table>();

    /// <summary>The references behind <see cref="TargetsOf"/>.</summary>
    public IEnumerable<Reference> LinksOf(Table table) =>
        ReferencesOf(table)
            .Where(reference => !TableNouns.Bystanders.Overlaps(reference.Words))
            .Where(reference => reference.Target?.RowType().GetRootType() != table.Type.GetRootType());

    public IEnumerable<Table> ReferrersOf(Table table) => _referrers[table.Type.GetRootType()];

    /// <summary>The table and those derived from it, any of which a reference to it may point to.</summary>
    public IEnumerable<Table> FamilyOf(Table table) =>
        table.Type.GetDerivedTypesInclusive().Select(type => _tables[type]);

    private static Reference ReferenceBy(IForeignKey key) =>
        new(key.Properties, key.IsOwnership ? key.PrincipalEntityType.RowType().FindPrimaryKey() : key.PrincipalKey)
        {
            Target = key.PrincipalEntityType,
            Words = key.IsOwnership ? [] : Words.Split($"{key.DependentToPrincipal?.Name} {key.Properties[^1].Name}"),
            IsUnique = key.IsUnique,
        };

    private IEnumerable<Reference> FindReferences(Table table)
    {
        var declared = table
            .Type.Parts()
            .SelectMany(part => part.GetForeignKeys())
            .Where(key => key is not { IsOwnership: true, IsUnique: true } && !key.IsBaseLinking())
            .Select(ReferenceBy);
        var implied = table
            .AllColumns.Where(column => column.Words is [_, .., "id"] && !column.Property.IsForeignKey())
            .Select(column => ImpliedBy(column, table));
        return declared.Concat(implied.OfType<Reference>());
    }

    /// <summary>
    /// A <c>RoleId</c> with no foreign key points to the table of that name, and a <c>UserId</c> to a user wherever
    /// users are kept.
    /// </summary>
    private Reference? ImpliedBy(Column column, Table table)
    {
        var noun = column.Words[..^1];
        var isOwnKey = column.IsWholeKey && column.Entity.IsAssignableFrom(table.Type);
        var target = _byNoun[string.Concat(noun)]
            .Select(candidate => candidate.Type)
            .FirstOrDefault(type => type.FindPrimaryKey()!.Properties is [var key] && key.ClrType == column.Type);

        var pointsToItself = isOwnKey && table.IsCalled(words => Nouns.Users.Ends(words) || words[^1] == noun[^1]);
        var pointsNowhere = target is null && !TableNouns.IsPlainUser(noun);
        if (pointsToItself || pointsNowhere)
        {
            return null;
        }

        return new Reference([column.Property], target?.FindPrimaryKey())
        {
            Target = target,
            Words = column.Words,
            IsUnique = isOwnKey,
        };
    }
}
