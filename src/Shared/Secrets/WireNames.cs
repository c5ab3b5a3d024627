using AuditGen.Shared.Vocabulary;

namespace AuditGen.Shared.Secrets;

/// <summary>
/// The name that a value has outside the program, which may say more than its own:
/// <c>[FromHeader(Name = "X-Api-Key")] string key</c>.
/// </summary>
internal static class WireNames
{
    public static string? Of(ISymbol symbol)
    {
        if (symbol.Kind is not (SymbolKind.Parameter or SymbolKind.Property or SymbolKind.Field))
        {
            return null;
        }

        foreach (var attribute in symbol.GetAttributes())
        {
            if (
                SecretSourceWords.WireAttributes.Contains(attribute.AttributeClass?.Name ?? "")
                && NameIn(attribute) is { } name
            )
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
