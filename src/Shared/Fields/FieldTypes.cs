using AuditGen.Shared.Routes;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Shared.Fields;

/// <summary>What a type is, as far as a record cares.</summary>
internal static class FieldTypes
{
    private static readonly ImmutableHashSet<string> Scalars =
    [
        "Guid",
        "DateTimeOffset",
        "DateOnly",
        "TimeOnly",
        "TimeSpan",
        "Half",
        "Int128",
        "UInt128",
        "BigInteger",
        "Uri",
        "Version",
        "IPAddress",
    ];

    public static bool IsScalar(this ITypeSymbol type) =>
        type.SpecialType
            is (>= SpecialType.System_Boolean and <= SpecialType.System_UIntPtr)
                or SpecialType.System_DateTime
        || (Scalars.Contains(type.Name) && type.IsFrameworkType());

    public static bool IsNullableStruct(this ITypeSymbol type) =>
        type.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T;

    public static bool CanBeNull(this ITypeSymbol type) => type.IsReferenceType || type.IsNullableStruct();

    /// <summary>Whether the type is in a <c>System</c> namespace.</summary>
    public static bool IsFrameworkType(this ITypeSymbol type) => type.RootNamespace() == "System";

    /// <summary>
    /// Whether the type is machinery and not data: a task, a stream, a delegate, the request or an injected service.
    /// </summary>
    public static bool IsService(this ITypeSymbol type)
    {
        if (type.IsTupleType)
        {
            return false;
        }

        var isOfFramework = type.IsFrameworkType() || type.ContainingNamespace.Is("Microsoft.AspNetCore.Http");
        var isMachinery =
            type.TypeKind == TypeKind.Delegate
            || type.SelfAndBaseTypes().Any(candidate => candidate.Name is "Stream" or "DbContext");
        return isOfFramework || isMachinery || IsNamedAsService(type);
    }

    /// <summary>The kind of collection that the type is and the type of its items, if it is one.</summary>
    public static (ValueKind Kind, ITypeSymbol Item)? Items(this ITypeSymbol type)
    {
        type = type.WithoutNullable();
        var isSlice = type.Name is "Span" or "ReadOnlySpan" or "Memory" or "ReadOnlyMemory" && type.IsFrameworkType();
        if (isSlice && type is INamedTypeSymbol { TypeArguments: [var argument] })
        {
            return (type.IsRefLikeType ? ValueKind.Span : ValueKind.Memory, argument);
        }

        var sequences = type.SelfAndSupertypes()
            .OfType<INamedTypeSymbol>()
            .Where(candidate =>
                candidate.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T
            )
            .Distinct<INamedTypeSymbol>(SymbolEqualityComparer.Default)
            .ToList();
        return sequences is [{ TypeArguments: [var item] }] && type.CanBeTypeArgument() && item.CanBeTypeArgument()
            ? (ValueKind.Sequence, item)
            : null;
    }

    public static bool CanBeTypeArgument(this ITypeSymbol type) =>
        type switch
        {
            ITypeParameterSymbol parameter => !parameter.AllowsRefLikeType,
            IPointerTypeSymbol or IFunctionPointerTypeSymbol => false,
            _ => !type.IsRefLikeType,
        };

    /// <summary>
    /// The instance members that <c>value.Name</c> can mean, most derived first, without those that are hidden or
    /// ambiguous.
    /// </summary>
    public static IEnumerable<ISymbol> VisibleMembers(this ITypeSymbol type) =>
        type.SelfAndSupertypes()
            .Where(owner =>
                owner.TypeKind != TypeKind.Interface || type.TypeKind is TypeKind.Interface or TypeKind.TypeParameter
            )
            .SelectMany(owner => owner.GetMembers())
            .Where(member =>
                member is { IsStatic: false, CanBeReferencedByName: true } and (IPropertySymbol or IFieldSymbol)
            )
            .GroupBy(member => member.Name)
            .Where(same => same.All(other => Hides(same.First().ContainingType, other.ContainingType)))
            .Select(same => same.First());

    /// <summary>Whether code outside any type of the compilation can read the property or field.</summary>
    public static bool IsReadable(this ISymbol member, Compilation compilation)
    {
        var reader = member is IPropertySymbol property
            ? property.GetMethod ?? property.OverriddenProperty?.GetMethod
            : member;
        if (reader is null || member.IsObsoleteAsError() || reader.IsObsoleteAsError())
        {
            return false;
        }

        return compilation.IsSymbolAccessibleWithin(reader, compilation.Assembly);
    }

    public static ITypeSymbol MemberType(this ISymbol member) =>
        member is IPropertySymbol property ? property.Type : ((IFieldSymbol)member).Type;

    private static bool IsNamedAsService(ITypeSymbol type)
    {
        var words = Words.Split(type.Name);
        var cannotBeEntity = type.TypeKind == TypeKind.Interface || type.RootNamespace() == "Microsoft";
        return FieldWords.Services.Ends(words) || (cannotBeEntity && FieldWords.ServicesIfInterface.Ends(words));
    }

    private static bool Hides(INamedTypeSymbol first, INamedTypeSymbol other) =>
        first.TypeKind != TypeKind.Interface
        || first.SelfAndSupertypes().Contains(other, SymbolEqualityComparer.Default);

    // A constraint that names another type parameter is not followed: while code is being typed, they can form a cycle.
    private static IEnumerable<ITypeSymbol> SelfAndSupertypes(this ITypeSymbol type) =>
        type is ITypeParameterSymbol parameter
            ? parameter.ConstraintTypes.OfType<INamedTypeSymbol>().SelectMany(SelfAndSupertypes)
            : type.SelfAndBaseTypes().Concat(type.AllInterfaces);
}
