using System.Runtime.CompilerServices;

namespace AuditGen.Shared.Results;

/// <summary>
/// Finds what derives from a type. An assembly is walked once, and only when it is first asked about.
/// </summary>
internal static class Subtypes
{
    private static readonly ConditionalWeakTable<IAssemblySymbol, ILookup<ISymbol?, INamedTypeSymbol>> ByParent = new();

    /// <summary>
    /// The assembly's types that name <paramref name="parent"/> itself as a base, with any type arguments.
    /// </summary>
    public static IEnumerable<INamedTypeSymbol> Of(INamedTypeSymbol parent, IAssemblySymbol assembly) =>
        ByParent.GetValue(assembly, Index)[parent.OriginalDefinition];

    public static IEnumerable<INamedTypeSymbol> ParentsOf(INamedTypeSymbol type) =>
        type.BaseType is { } parent ? type.Interfaces.Prepend(parent) : type.Interfaces;

    private static ILookup<ISymbol?, INamedTypeSymbol> Index(IAssemblySymbol assembly) =>
        TypesIn(assembly.GlobalNamespace)
            .SelectMany(ParentsOf, (child, parent) => (Child: child, Parent: parent.OriginalDefinition))
            .ToLookup(pair => (ISymbol?)pair.Parent, pair => pair.Child, SymbolEqualityComparer.Default);

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol container)
    {
        var namespaces = (container as INamespaceSymbol)?.GetNamespaceMembers() ?? [];
        var types = container.GetTypeMembers();
        return types.Concat(types.SelectMany(TypesIn)).Concat(namespaces.SelectMany(TypesIn));
    }
}
