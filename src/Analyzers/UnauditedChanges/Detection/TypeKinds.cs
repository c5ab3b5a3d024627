using System.Runtime.CompilerServices;
using AuditGen.Shared;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Analyzers.UnauditedChanges.Detection;

/// <summary>
/// Judges types by their names and public members, which are the same in source and in a reference assembly.
/// </summary>
internal static class TypeKinds
{
    private static readonly ConditionalWeakTable<ITypeSymbol, TypeShape> Shapes = new();

    public static Holder HolderOf(ITypeSymbol type, Subject subject)
    {
        if (type is ITypeParameterSymbol { ConstraintTypes: [_, ..] constraints })
        {
            return constraints
                .OfType<INamedTypeSymbol>()
                .Select(constraint => HolderOf(constraint, subject))
                .Append(TypeNames.HolderOf(type.Name, subject))
                .Max();
        }

        return CanBeEntity(type) ? TypeShapes.HolderOf(ShapeOf(type), subject) : Holder.Lookalike;
    }

    /// <summary>Whether each object of this type is a role, a permission, or the fact that someone has one.</summary>
    public static bool IsRoleRow(ITypeSymbol? type) =>
        type is { TypeKind: not (TypeKind.Enum or TypeKind.Delegate) }
        && CanBeEntity(type)
        && TypeShapes.IsRoleRow(ShapeOf(type));

    /// <summary>Whether the type is an account that someone signs in to.</summary>
    public static bool SignsIn(ITypeSymbol type) =>
        type is ITypeParameterSymbol parameter
            ? parameter.ConstraintTypes.OfType<INamedTypeSymbol>().Any(SignsIn)
            : CanBeEntity(type) && type.TypeKind != TypeKind.Enum && AccountShapes.SignsIn(ShapeOf(type));

    /// <summary>Whether the type is part of the stored model.</summary>
    public static bool IsEntity(ITypeSymbol type) => CanBeEntity(type) && TypeShapes.IsEntity(ShapeOf(type));

    /// <summary>
    /// Whether the type is an enum that ranks users, as one with an <c>Admin</c> or <c>Owner</c> does.
    /// </summary>
    public static bool IsRank(ITypeSymbol? type) => TypeNames.AreRanks(ValuesOf(type));

    /// <summary>Whether the type is an enum of the parts that someone plays in a chat or a film.</summary>
    public static bool IsPart(ITypeSymbol? type) => TypeNames.AreParts(ValuesOf(type));

    /// <summary>
    /// Whether what is handed to an object of this type or name is kept: a context, a table, a repository.
    /// </summary>
    public static bool IsStore(ITypeSymbol? type, string name)
    {
        var isFramework = type is { TypeKind: not TypeKind.Error } && IsFramework(type);
        if (isFramework && !type!.Name.EndsWith("Connection", StringComparison.Ordinal))
        {
            return false;
        }

        return TypeNames.IsStore(type.SelfAndBaseTypes().Select(candidate => candidate.Name).Append(name));
    }

    /// <summary>Whether the type comes from the base class library, where no application keeps its users.</summary>
    public static bool IsFramework(ITypeSymbol type) => type is IArrayTypeSymbol || type.RootNamespace() == "System";

    /// <summary>Whether the type is a context or a table of Entity Framework.</summary>
    public static bool IsEntityFramework(ITypeSymbol? type) =>
        type.SelfAndBaseTypes().Any(candidate => candidate.Name is "DbContext" or "DbSet");

    public static bool IsContext(ITypeSymbol? type) =>
        type.SelfAndBaseTypes().Any(candidate => candidate.Name == "DbContext");

    public static bool IsDictionary(ITypeSymbol? type) =>
        type is INamedTypeSymbol { Arity: 2 } && type.Name.EndsWith("Dictionary", StringComparison.Ordinal);

    /// <summary>What a list, an array or a dictionary holds; any other type as it is.</summary>
    public static ITypeSymbol SelfOrElement(ITypeSymbol type) =>
        type switch
        {
            IArrayTypeSymbol array => array.ElementType,
            INamedTypeSymbol { TypeArguments: [_, var value] } when IsDictionary(type) => value,
            INamedTypeSymbol { TypeArguments: [var element] }
                when type.IsAssignableTo("System.Collections", "IEnumerable") => element,
            _ => type,
        };

    private static bool CanBeEntity(ITypeSymbol type) =>
        !IsFramework(type) && type is { IsAnonymousType: false, IsTupleType: false };

    /// <summary>The names of an application's enum. None for any other type.</summary>
    public static List<string> ValuesOf(ITypeSymbol? type) =>
        type?.WithoutNullable() is { TypeKind: TypeKind.Enum } values && !IsFramework(values)
            ? [.. values.GetMembers().Select(member => member.Name)]
            : [];

    public static TypeShape ShapeOf(ITypeSymbol type) => Shapes.GetValue(type, Measure);

    private static TypeShape Measure(ITypeSymbol type)
    {
        var members = PublicMembers(type).ToList();
        return new(type.Name, [.. members.Select(member => member.Name)])
        {
            BaseTypes = [.. type.BaseType.SelfAndBaseTypes().Select(parent => parent.Name)],
            Interfaces = [.. type.AllInterfaces.Select(contract => contract.Name)],
            HasRank = members.OfType<IPropertySymbol>().Any(property => IsRank(property.Type)),
            IsMapped = type.GetAttributes().Any(attribute => attribute.AttributeClass?.Name.Contains("Table") == true),
        };
    }

    public static IEnumerable<ISymbol> PublicMembers(ITypeSymbol type) =>
        type.SelfAndBaseTypes()
            .SelectMany(candidate => candidate.GetMembers())
            .Where(member => member is IPropertySymbol or IFieldSymbol)
            .Where(member => member is { DeclaredAccessibility: Accessibility.Public, IsStatic: false });
}
