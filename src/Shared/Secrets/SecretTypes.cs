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

    /// <summary>What one array, collection, span, task or nullable holds. For a dictionary, that is its values.</summary>
    public static ITypeSymbol? Element(this ITypeSymbol type) =>
        type switch
        {
            IArrayTypeSymbol array => array.ElementType,
            INamedTypeSymbol
            {
                SpecialType: SpecialType.None,
                TypeKind: TypeKind.Class or TypeKind.Struct or TypeKind.Interface
            } named => named switch
            {
                {
                    Name: "Nullable"
                        or "Task"
                        or "ValueTask"
                        or "Lazy"
                        or "Span"
                        or "ReadOnlySpan"
                        or "Memory"
                        or "ReadOnlyMemory",
                    TypeArguments: [var held]
                } => held,
                {
                    Name: "IEnumerable"
                        or "IAsyncEnumerable"
                        or "ConfiguredTaskAwaitable"
                        or "ConfiguredValueTaskAwaitable",
                    TypeArguments: [var held]
                } => held,
                { Name: "KeyValuePair", TypeArguments: [_, var value] } => value,

                // Asking the definition spares the compiler the interfaces of each constructed type.
                _ => ItemOf(named.OriginalDefinition) switch
                {
                    null => null,
                    ITypeParameterSymbol parameter
                        when SymbolEqualityComparer.Default.Equals(parameter.DeclaringType, named.OriginalDefinition) =>
                        named.TypeArguments[parameter.Ordinal],
                    _ => ItemOf(named),
                },
            },
            _ => null,
        };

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
            SpecialType.None => content.TypeKind == TypeKind.Dynamic
                || content.Name is "StringBuilder" or "StringSegment" or "AuthenticationHeaderValue" or "BinaryData",
            _ => false,
        };
    }

    public static bool IsNumber(this ITypeSymbol type) =>
        type.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_Double;

    public static bool IsGuid(this ITypeSymbol type) => type.Is("System", "Guid");

    /// <summary>Whether a value of the type can only be a fact about a secret: a flag, a count, a time, a choice.</summary>
    public static bool IsFact(this ITypeSymbol type) =>
        type.IsNumber()
        || type.TypeKind == TypeKind.Enum
        || type.SpecialType is SpecialType.System_Boolean or SpecialType.System_DateTime or SpecialType.System_Void
        || (
            type.Name is "DateTimeOffset" or "TimeSpan" or "DateOnly" or "TimeOnly" or "CancellationToken" or "Type"
            && type.TypeKind != TypeKind.TypeParameter
        );

    private static ITypeSymbol? ItemOf(INamedTypeSymbol type) =>
        type
            .AllInterfaces.FirstOrDefault(contract =>
                contract.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T
            )
            ?.TypeArguments[0];
}
