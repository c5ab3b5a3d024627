using System.Collections.Concurrent;
using AuditGen.Analyzers.UnauditedChanges.Calls;
using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Analyzers.UnauditedChanges.Screens;

/// <summary>
/// Knows the tables of roles and accounts whose names do not say so, as in <c>db.Links.Remove(Find(id))</c>. No word
/// would lead a screen to those.
/// </summary>
internal sealed class QuietTables(CallTargets targets)
{
    private readonly Lazy<NameSearch?> _search = new(() => SearchFor([.. targets.Assemblies.SelectMany(NamesIn)]));
    private readonly ConcurrentDictionary<SyntaxTree, List<int>> _positions = new();

    /// <summary>Where the file names one of them, in order.</summary>
    public List<int> PositionsIn(SyntaxTree tree, CancellationToken cancellationToken) =>
        _positions.GetOrAdd(tree, _ =>
            _search.Value?.WordsIn(tree.GetText(cancellationToken).ToString()).ConvertAll(word => word.Position) ?? []
        );

    private static NameSearch? SearchFor(List<string> names) => names.Count == 0 ? null : new(names);

    private static IEnumerable<string> NamesIn(IAssemblySymbol assembly) =>
        assembly
            .TopLevelTypes()
            .Where(type => CodeWords.Databases.End(type.Name))
            .SelectMany(database => database.GetMembers())
            .OfType<IPropertySymbol>()
            .Where(table =>
                table.Type is INamedTypeSymbol { TypeArguments: [var row] } && Tells(row.Name) && !Tells(table.Name)
            )
            .Select(table => table.Name);

    private static bool Tells(string name) =>
        Stems.Roles.AreIn(name) || Stems.Grants.AreIn(name) || Stems.Accounts.AreIn(name);
}
