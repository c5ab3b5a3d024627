namespace AuditGen.Shared.Marks;

/// <summary>
/// The marked methods that have a recorder, by name. It is read from the assembly attributes that the generator writes,
/// so nothing is searched, and a call with any other name is dismissed without binding it.
/// </summary>
internal sealed class MarkedMethodIndex
{
    private readonly ILookup<string, INamedTypeSymbol> _typesByName;

    private MarkedMethodIndex(IEnumerable<IAssemblySymbol> assemblies) =>
        _typesByName = assemblies
            .SelectMany(assembly => assembly.GetAttributes())
            .Where(attribute => attribute.AttributeClass.Is("AuditGen.CompilerServices", "MarkedMethodsAttribute"))
            .SelectMany(Entries)
            .ToLookup(entry => entry.Name, entry => entry.Type);

    public bool IsEmpty => _typesByName.Count == 0;

    public IEnumerable<string> Names => _typesByName.Select(group => group.Key);

    public static MarkedMethodIndex Of(Compilation compilation) =>
        new([compilation.Assembly, .. ReferencesThatUseAuditGen(compilation)]);

    public static MarkedMethodIndex OfReferences(Compilation compilation) =>
        new(ReferencesThatUseAuditGen(compilation));

    public bool Contains(string name) => _typesByName.Contains(name);

    public IEnumerable<IMethodSymbol> Named(string name) =>
        _typesByName[name]
            .SelectMany(type => type.GetMembers(name))
            .OfType<IMethodSymbol>()
            .Where(method => method.IsWrapped());

    public static IEnumerable<IAssemblySymbol> ReferencesThatUseAuditGen(Compilation compilation) =>
        compilation.SourceModule.ReferencedAssemblySymbols.Where(assembly => assembly.HasReference("AuditGen"));

    private static IEnumerable<(string Name, INamedTypeSymbol Type)> Entries(AttributeData attribute)
    {
        if (attribute.ConstructorArguments is not [var owner, { Kind: TypedConstantKind.Array, IsNull: false } names])
        {
            return [];
        }

        return owner is { Kind: TypedConstantKind.Type, Value: INamedTypeSymbol type }
            ? names.Values.Select(name => name.Value).OfType<string>().Select(name => (name, type.OriginalDefinition))
            : [];
    }
}
