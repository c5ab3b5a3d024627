using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Shared.Routes;

/// <summary>
/// Tells the libraries that may call a marked method in their own way from those that are known not to.
/// </summary>
internal static class Libraries
{
    /// <summary>Whether the symbol comes from a library that nothing is known about.</summary>
    public static bool IsFromLibrary(this ISymbol symbol, IAssemblySymbol user) =>
        symbol.ContainingAssembly is { } assembly
        && !SymbolEqualityComparer.Default.Equals(assembly, user)
        && !symbol.IsFromPlatform()
        && !symbol.IsFromMockingLibrary();

    public static bool IsFromPlatform(this ISymbol symbol) =>
        NameParts(symbol) switch
        {
            ["microsoft", var product, ..] => DispatchWords.MicrosoftPlatform.Contains(product),
            var parts => DispatchWords.Platform.Starts(parts),
        };

    public static bool IsFromMockingLibrary(this ISymbol symbol) => DispatchWords.Mocking.Overlaps(NameParts(symbol));

    /// <summary>
    /// Whether two symbols come from one family of packages, such as <c>Rebus</c> and <c>Rebus.ServiceProvider</c>.
    /// </summary>
    public static bool IsOfOneFamily(ISymbol first, ISymbol second) => NameParts(first)[0] == NameParts(second)[0];

    /// <summary>The classes of the symbol's attributes by which a library may find it.</summary>
    public static IEnumerable<INamedTypeSymbol> LibraryAttributes(this ISymbol symbol) =>
        symbol
            .GetAttributes()
            .Select(attribute => attribute.AttributeClass)
            .OfType<INamedTypeSymbol>()
            .Where(type => type.TypeKind != TypeKind.Error && type.IsFromLibrary(symbol.ContainingAssembly))
            .Where(type => !DispatchWords.Aspects.Overlaps(WordsOf(type)));

    public static bool NamesEntryPoint(INamedTypeSymbol attribute) =>
        DispatchWords.EntryPoints.Ends(WordsOf(attribute));

    /// <summary>The attribute's name as it is written in brackets.</summary>
    public static string ShortName(INamedTypeSymbol attribute)
    {
        const string Suffix = "Attribute";
        var name = attribute.Name;
        return name.EndsWith(Suffix, StringComparison.Ordinal) ? name.Substring(0, name.Length - Suffix.Length) : name;
    }

    private static ImmutableArray<string> WordsOf(INamedTypeSymbol attribute) => Words.Split(ShortName(attribute));

    private static ImmutableArray<string> NameParts(ISymbol symbol) =>
        [.. (symbol.ContainingAssembly?.Name ?? "").ToLowerInvariant().Split('.')];
}
