using AuditGen.Shared.Marks;

namespace AuditGen.Shared.Routes;

/// <summary>Which of the user's types a generated file can write the name of.</summary>
internal static class Nameable
{
    /// <summary>
    /// The first part of the type that code in another file, inside <paramref name="place"/>, cannot name.
    /// </summary>
    /// <param name="type">The type, with its type arguments and the types around it.</param>
    /// <param name="place">A type that generated code joins, or the assembly.</param>
    /// <param name="compilation">The compilation that gets the code.</param>
    public static ITypeSymbol? FindHiddenPart(this ITypeSymbol type, ISymbol place, Compilation compilation) =>
        type.Mentioned().FirstOrDefault(part => part is INamedTypeSymbol named && IsHidden(named, place, compilation));

    /// <summary>Whether the symbol's assembly is referenced only through <c>extern alias</c>.</summary>
    public static bool IsBehindAlias(this ISymbol symbol, Compilation compilation) =>
        symbol.ContainingAssembly is { } assembly
        && compilation.GetMetadataReference(assembly)?.Properties.Aliases is { IsEmpty: false } aliases
        && !aliases.Contains(MetadataReferenceProperties.GlobalAlias);

    /// <summary>Whether a part of the type is misspelt, half-typed, or written by another generator.</summary>
    public static bool IsUnresolved(this ITypeSymbol type) =>
        type.Mentioned().Any(part => part.TypeKind == TypeKind.Error);

    /// <summary>Whether naming the symbol is an error that no pragma silences.</summary>
    public static bool IsObsoleteAsError(this ISymbol symbol) =>
        symbol.GetAttributes().Find("System", "ObsoleteAttribute") is { ConstructorArguments: [_, { Value: true }] };

    private static bool IsHidden(INamedTypeSymbol type, ISymbol place, Compilation compilation) =>
        type.IsFileLocal
        || type.IsAnonymousType
        || type.IsBehindAlias(compilation)
        || !compilation.IsSymbolAccessibleWithin(type.OriginalDefinition, place);
}
