namespace AuditGen.Shared;

internal static class SymbolExtensions
{
    /// <summary>Whether this is the top-level type of that name, at any arity. Allocates nothing.</summary>
    public static bool Is(this ITypeSymbol? type, string @namespace, string name) =>
        type is not null && type.Name == name && type.ContainingType is null && type.ContainingNamespace.Is(@namespace);

    /// <summary>Whether this is the namespace with that dotted name. Allocates nothing.</summary>
    public static bool Is(this INamespaceSymbol? symbol, string dottedName)
    {
        var end = dottedName.Length;
        for (; symbol is { IsGlobalNamespace: false }; symbol = symbol.ContainingNamespace)
        {
            var start = end - symbol.Name.Length;
            if (
                start < 0
                || (start > 0 && dottedName[start - 1] != '.')
                || string.CompareOrdinal(dottedName, start, symbol.Name, 0, symbol.Name.Length) != 0
            )
            {
                return false;
            }

            end = start - 1;
        }

        return end == -1;
    }

    /// <summary>The first part of the type's namespace, which names the library.</summary>
    public static string RootNamespace(this ITypeSymbol type)
    {
        var space = type.ContainingNamespace;
        while (space?.ContainingNamespace is { IsGlobalNamespace: false } outer)
        {
            space = outer;
        }

        return space?.Name ?? "";
    }

    public static IEnumerable<ITypeSymbol> SelfAndBaseTypes(this ITypeSymbol? type)
    {
        for (; type is not null; type = type.BaseType)
        {
            yield return type;
        }
    }

    /// <summary>The type and those it is nested in, innermost first.</summary>
    public static IEnumerable<INamedTypeSymbol> SelfAndContainingTypes(this INamedTypeSymbol? type)
    {
        for (; type is not null; type = type.ContainingType)
        {
            yield return type;
        }
    }

    /// <summary>Whether the type is, derives from or implements the type of that name.</summary>
    public static bool IsAssignableTo(this ITypeSymbol? type, string @namespace, string name) =>
        type is not null
        && (
            type.SelfAndBaseTypes().Any(candidate => candidate.Is(@namespace, name))
            || type.AllInterfaces.Any(candidate => candidate.Is(@namespace, name))
        );

    /// <summary>
    /// Whether the type is or derives from <paramref name="ancestor"/>, whatever their type arguments.
    /// </summary>
    public static bool Inherits(this ITypeSymbol type, ITypeSymbol ancestor) =>
        type.SelfAndBaseTypes()
            .Any(candidate =>
                SymbolEqualityComparer.Default.Equals(candidate.OriginalDefinition, ancestor.OriginalDefinition)
            );

    /// <summary>
    /// Whether this is a C# 14 extension block, a <c>TypeKind</c> that the oldest supported compiler does not name.
    /// </summary>
    public static bool IsExtensionBlock(this ITypeSymbol type) => type.TypeKind == (TypeKind)14;

    /// <summary><c>T</c> for a <c>Nullable&lt;T&gt;</c>; any other type as it is.</summary>
    public static ITypeSymbol WithoutNullable(this ITypeSymbol type) =>
        type
            is INamedTypeSymbol
            {
                OriginalDefinition.SpecialType: SpecialType.System_Nullable_T,
                TypeArguments: [var underlying]
            }
            ? underlying
            : type;

    /// <summary>Whether this is a lambda or a local function.</summary>
    public static bool IsNested(this IMethodSymbol function) =>
        function.MethodKind is MethodKind.AnonymousFunction or MethodKind.LocalFunction;

    /// <summary>
    /// The method as declared: not constructed, not reduced to an extension call, and the defining part of a partial
    /// one.
    /// </summary>
    public static IMethodSymbol Definition(this IMethodSymbol method)
    {
        var original = (method.ReducedFrom ?? method).OriginalDefinition;
        return original.PartialDefinitionPart ?? original;
    }

    /// <summary>The declaration that holds the method's body, if it is in source.</summary>
    public static SyntaxNode? BodyDeclaration(this IMethodSymbol method, CancellationToken cancellationToken) =>
        (method.PartialImplementationPart ?? method)
            .DeclaringSyntaxReferences.FirstOrDefault()
            ?.GetSyntax(cancellationToken);

    /// <summary>The type, and every type that writing its name takes.</summary>
    public static IEnumerable<ITypeSymbol> Mentioned(this ITypeSymbol type) =>
        [
            type,
            .. type switch
            {
                IArrayTypeSymbol array => array.ElementType.Mentioned(),
                IPointerTypeSymbol pointer => pointer.PointedAtType.Mentioned(),
                INamedTypeSymbol named => named
                    .TypeArguments.SelectMany(Mentioned)
                    .Concat(named.ContainingType?.Mentioned() ?? []),
                _ => [],
            },
        ];
}
