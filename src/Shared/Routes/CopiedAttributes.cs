namespace AuditGen.Shared.Routes;

/// <summary>
/// The attributes that a generated interface implementation repeats. Binders, validators and proxies read them from
/// whatever fills the slot, and marking a method must not switch them off.
/// </summary>
internal static class CopiedAttributes
{
    /// <summary>
    /// The compiler's own attributes that may be written there. The others are illegal, or come from a keyword.
    /// </summary>
    private static readonly ImmutableHashSet<string> FromCompilerServices =
    [
        "CallerArgumentExpressionAttribute",
        "CallerFilePathAttribute",
        "CallerLineNumberAttribute",
        "CallerMemberNameAttribute",
        "DateTimeConstantAttribute",
        "DecimalConstantAttribute",
        "EnumeratorCancellationAttribute",
    ];

    public static IEnumerable<AttributeData> Among(IEnumerable<AttributeData> attributes) =>
        attributes.Where(attribute => attribute.AttributeClass is { } type && IsCopied(type));

    /// <summary>Those of the method, its result, its parameters and its type parameters.</summary>
    public static IEnumerable<AttributeData> Of(IMethodSymbol method) =>
        Among([
            .. method.GetAttributes(),
            .. method.GetReturnTypeAttributes(),
            .. method.Parameters.SelectMany(parameter => parameter.GetAttributes()),
            .. method.TypeParameters.SelectMany(parameter => parameter.GetAttributes()),
        ]);

    /// <summary>Whether another part of <paramref name="place"/> can repeat the attribute.</summary>
    public static bool CanBeWritten(this AttributeData attribute, INamedTypeSymbol place, Compilation compilation)
    {
        if (attribute.AttributeConstructor is not { } constructor)
        {
            return false;
        }

        var values = attribute.ConstructorArguments.Concat(attribute.NamedArguments.Select(named => named.Value));
        return compilation.IsSymbolAccessibleWithin(constructor, place)
            && IsNameable(constructor.ContainingType)
            && values.All(IsWhole);

        bool IsNameable(ITypeSymbol? type) => type?.FindHiddenPart(place, compilation) is null;

        bool IsWhole(TypedConstant value) =>
            value.Kind switch
            {
                TypedConstantKind.Error => false,
                TypedConstantKind.Array => IsNameable(value.Type) && (value.IsNull || value.Values.All(IsWhole)),
                TypedConstantKind.Type => IsNameable(Bound(value.Value as INamedTypeSymbol)),
                _ => IsNameable(value.Type),
            };
    }

    private static INamedTypeSymbol? Bound(INamedTypeSymbol? type) =>
        type is { IsUnboundGenericType: true } ? type.OriginalDefinition : type;

    private static bool IsCopied(INamedTypeSymbol type) =>
        (type.ContainingNamespace?.ToString(), type.Name) switch
        {
            ("AuditGen", "AuditEventAttribute" or "AuditExemptAttribute") => false,
            ("System", "ParamArrayAttribute") => false,
            ("System.Diagnostics", "ConditionalAttribute" or "StackTraceHiddenAttribute") => false,
            ("System.Runtime.CompilerServices", var name) => FromCompilerServices.Contains(name),
            _ => true,
        };
}
