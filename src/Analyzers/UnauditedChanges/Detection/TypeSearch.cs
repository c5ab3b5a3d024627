namespace AuditGen.Analyzers.UnauditedChanges.Detection;

/// <summary>Finds the types that stand around another.</summary>
internal static class TypeSearch
{
    /// <summary>The type of that name in the same namespace.</summary>
    public static INamedTypeSymbol? Neighbour(this ITypeSymbol type, string name) =>
        type.ContainingNamespace?.GetTypeMembers(name).FirstOrDefault();

    public static IEnumerable<INamedTypeSymbol> TopLevelTypes(this IAssemblySymbol assembly) =>
        TypesIn(assembly.GlobalNamespace);

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceSymbol space) =>
        space.GetTypeMembers().Concat(space.GetNamespaceMembers().SelectMany(TypesIn));
}
