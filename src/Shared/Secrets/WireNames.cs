using AuditGen.Shared.Vocabulary;

namespace AuditGen.Shared.Secrets;

/// <summary>The name that a value has outside the program, which may say more than its own: <c>[FromHeader(Name = "X-Api-Key")] string key</c>.</summary>
internal static class WireNames
{
    private static readonly HashSet<string> Attributes =
    [
        .. SecretWords
            .Set(
                "FromHeader FromQuery FromForm FromRoute BindProperty ModelBinder JsonPropertyName JsonProperty DataMember XmlElement ConfigurationKeyName Column"
            )
            .Select(name => name + "Attribute"),
    ];

    public static string? Of(ISymbol symbol)
    {
        foreach (
            var attribute in symbol.Kind is SymbolKind.Parameter or SymbolKind.Property or SymbolKind.Field
                ? symbol.GetAttributes()
                : []
        )
        {
            if (attribute.AttributeClass is { } type && Attributes.Contains(type.Name) && NameIn(attribute) is { } name)
            {
                return name;
            }
        }

        return null;
    }

    private static string? NameIn(AttributeData attribute) =>
        attribute
            .NamedArguments.Where(argument => argument.Key is "Name" or "PropertyName" or "ElementName")
            .Select(argument => argument.Value)
            .Concat(attribute.ConstructorArguments)
            .Select(argument => argument.Kind == TypedConstantKind.Primitive ? argument.Value as string : null)
            .FirstOrDefault(name => name is not null);
}
