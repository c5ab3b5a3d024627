using AuditGen.Shared.Vocabulary;

namespace AuditGen.Shared.Secrets;

/// <summary>Tells which types can hold a secret.</summary>
internal static class SecretTypes
{
    public const int MaxNesting = 4;

    /// <summary>The type of a variable or member, or what a method returns.</summary>
    public static ITypeSymbol? ValueType(this ISymbol symbol) =>
        symbol switch
        {
            IParameterSymbol parameter => parameter.Type,
            ILocalSymbol local => local.Type,
            IFieldSymbol field => field.Type,
            IPropertySymbol property => property.Type,
            IMethodSymbol method => method.ReturnType,
            _ => null,
        };

    /// <summary>What is inside arrays, collections, spans, tasks and nullables, however they are nested.</summary>
    public static ITypeSymbol Content(this ITypeSymbol type)
    {
        for (var depth = 0; depth < MaxNesting && type.Element() is { } element; depth++)
        {
            type = element;
        }

        return type;
    }

    /// <summary>
    /// What one array, collection, span, task or nullable holds. For a dictionary, that is its values.
    /// </summary>
    public static ITypeSymbol? Element(this ITypeSymbol type)
    {
        if (type is IArrayTypeSymbol array)
        {
            return array.ElementType;
        }

        var isObject = type.TypeKind is TypeKind.Class or TypeKind.Struct or TypeKind.Interface;
        if (!isObject || type is not INamedTypeSymbol { SpecialType: SpecialType.None } named)
        {
            return null;
        }

        return named.TypeArguments switch
        {
            [var held] when SecretCarriers.Containers.Contains(named.Name) => held,
            [_, var value] when named.Name == "KeyValuePair" => value,
            _ => ItemByDefinition(named),
        };
    }

    /// <summary>Whether the type is text or bytes, or holds them, or is open enough to.</summary>
    public static bool HoldsText(this ITypeSymbol type)
    {
        var content = type.Content();
        return content.SpecialType switch
        {
            SpecialType.System_String or SpecialType.System_Object => true,
            SpecialType.System_Char or SpecialType.System_Byte => !SymbolEqualityComparer.Default.Equals(
                content,
                type.WithoutNullable()
            ),
            SpecialType.None => content.TypeKind == TypeKind.Dynamic || SecretCarriers.TextTypes.Contains(content.Name),
            _ => false,
        };
    }

    public static bool IsNumber(this ITypeSymbol type) =>
        type.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_Double;

    public static bool IsGuid(this ITypeSymbol type) => type.Is("System", "Guid");

    /// <summary>
    /// Whether a value of the type can only be a fact about a secret: a flag, a count, a time, a choice.
    /// </summary>
    public static bool IsFact(this ITypeSymbol type) =>
        type.IsNumber()
        || type.TypeKind == TypeKind.Enum
        || type.SpecialType is SpecialType.System_Boolean or SpecialType.System_DateTime or SpecialType.System_Void
        || (SecretCarriers.FactTypes.Contains(type.Name) && type.TypeKind != TypeKind.TypeParameter);

    /// <summary>Asking the definition spares the compiler the interfaces of each constructed type.</summary>
    private static ITypeSymbol? ItemByDefinition(INamedTypeSymbol type) =>
        ItemOf(type.OriginalDefinition) switch
        {
            null => null,
            ITypeParameterSymbol parameter
                when SymbolEqualityComparer.Default.Equals(parameter.DeclaringType, type.OriginalDefinition) =>
                type.TypeArguments[parameter.Ordinal],
            _ => ItemOf(type),
        };

    private static ITypeSymbol? ItemOf(INamedTypeSymbol type) =>
        type
            .AllInterfaces.FirstOrDefault(contract =>
                contract.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T
            )
            ?.TypeArguments[0];
}
