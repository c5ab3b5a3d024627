using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using AuditGen.EntityFrameworkCore.Setup;

namespace AuditGen.EntityFrameworkCore.Model;

/// <summary>
/// What matters to accounts in an EF model. It is worked out once, and shared by all contexts of that model.
/// </summary>
internal sealed class AccountModel
{
    private static readonly ConditionalWeakTable<IModel, ConcurrentDictionary<ModelRules, AccountModel>> Known = [];

    private readonly Dictionary<IEntityType, WatchedTable> _tables;
    private readonly Dictionary<IKey, IProperty> _nameColumns = [];
    private readonly HashSet<IEntityType> _read;

    private AccountModel(IModel model, ModelRules rules)
    {
        LooksUpOldValues = rules.LooksUpOldValues;
        var schema = new Schema(model, rules);
        var roles = new RoleTables(schema);
        var users = new UserTables(schema, roles, rules);
        var members = FindMembers(schema, roles, users, rules);
        var all = members.Values.SelectMany(found => found).ToList();
        var namedKeys = all.SelectMany(member => member.NamedKeys).ToHashSet();

        // Only the roles that someone can hold are of interest, unlike those of a film.
        var heldRoles = members.Keys.Where(table => roles.IsRoleList(table) && namedKeys.Contains(table.Key.Key!));
        foreach (var table in heldRoles)
        {
            members[table].Add(MemberFinder.ExistenceOfRole(table));
        }

        foreach (var key in namedKeys)
        {
            NameBy(key, schema.TableOf(key).NameColumn?.Property);
        }

        foreach (var key in all.SelectMany(member => member.UserKeys).Distinct())
        {
            NameBy(key, users.UserIdOfMembership(schema.TableOf(key)));
        }

        _tables = members
            .Where(table => table.Value.Count > 0)
            .ToDictionary(table => table.Key.Type, table => new WatchedTable(table.Key, table.Value));
        _read =
        [
            .. _tables.Keys.SelectMany(type => type.Parts()),
            .. _nameColumns.Keys.SelectMany(key => key.DeclaringEntityType.GetDerivedTypesInclusive()),
        ];
    }

    public bool LooksUpOldValues { get; }

    public bool IsEmpty => _tables.Count == 0;

    public static AccountModel Of(IModel model, ModelRules rules) =>
        Known.GetOrCreateValue(model).GetOrAdd(rules, static (rules, model) => new(model, rules), model);

    /// <summary>Whether any value of this type's entities may end up in a record.</summary>
    public bool Reads(IEntityType type) => _read.Contains(type);

    public WatchedTable? TableOf(IEntityType type) => _tables.GetValueOrDefault(type);

    /// <summary>The column that a record shows in place of a key.</summary>
    public IProperty? NameColumnOf(IKey key) => _nameColumns.GetValueOrDefault(key);

    private static Dictionary<Table, List<WatchedMember>> FindMembers(
        Schema schema,
        RoleTables roles,
        UserTables users,
        ModelRules rules
    )
    {
        var finder = new MemberFinder(schema, roles, users);
        var included = new IncludedMembers(schema, roles, users, rules);
        included.RefuseUnknownTypes();
        return schema
            .Tables.Where(table => !table.IsIgnored)
            .ToDictionary(table => table, table => finder.In(table).Concat(included.In(table)).ToList());
    }

    private void NameBy(IKey key, IProperty? column)
    {
        var isKeyItself = key.Properties is [var only] && only == column;
        if (column is { DeclaringType: IEntityType } && !isKeyItself)
        {
            _nameColumns[key] = column;
        }
    }
}
