using AuditGen.Shared.Marks;
using AuditGen.Shared.Text;

namespace AuditGen.Shared.Secrets;

/// <summary>
/// Reads what attributes say: true for a secret, false for none, null where they say nothing. The nearest one wins.
/// </summary>
internal static class SecretMarks
{
    private const string Classification = "Microsoft.Extensions.Compliance.Classification";
    private const int PasswordDataType = 11;

    /// <summary>What is said on the symbol, on a declaration that it stands for, or on its type.</summary>
    public static bool? Of(ISymbol symbol) =>
        OnDeclarations(symbol) ?? (symbol.ValueType() is { } type ? OnType(type) : null);

    /// <summary>What is said on the type, on what it derives from, or on what it holds.</summary>
    public static bool? OnType(ITypeSymbol type) =>
        OnHierarchy(type)
        ?? (MayHoldMarkedType(type) && type.Element() is not null ? OnHierarchy(type.Content()) : null);

    /// <summary>
    /// False where the symbol has no attribute and stands for no other declaration, which is quick to tell.
    /// </summary>
    public static bool MayBeDeclared(ISymbol symbol)
    {
        if (!symbol.GetAttributes().IsEmpty)
        {
            return true;
        }

        var member = symbol is IParameterSymbol ? symbol.ContainingSymbol : symbol;
        return member switch
        {
            { IsOverride: true } or IFieldSymbol { AssociatedSymbol: not null } => true,
            IMethodSymbol { MethodKind: MethodKind.AnonymousFunction or MethodKind.LocalFunction }
                when symbol is IParameterSymbol => false,
            IMethodSymbol method when symbol is IMethodSymbol && !method.GetReturnTypeAttributes().IsEmpty => true,
            IMethodSymbol { AssociatedSymbol: not null } => true,
            IPropertySymbol { GetMethod: { } getter } when !getter.GetReturnTypeAttributes().IsEmpty => true,
            _ => member.ContainingType
                is { IsRecord: true }
                    or { IsValueType: true }
                    or { AllInterfaces.IsEmpty: false },
        };
    }

    public static bool IsDataClassification(AttributeData attribute) =>
        attribute.AttributeClass is { } type
        && type.BaseType.SelfAndBaseTypes().Any(parent => parent.Is(Classification, "DataClassificationAttribute"))
        && Words.Split(type.Name) is not (["public", ..] or ["no" or "non", not "public", ..]);

    // This file runs for every symbol that a project uses, so it rules things out early and loops where LINQ would read
    // better.
    private static bool IsUnmarkable(ISymbol symbol) =>
        symbol.ContainingAssembly?.Name is not { } assembly
        || (
            (assembly is "mscorlib" or "netstandard" || assembly.StartsWith("System.", StringComparison.Ordinal))
            && symbol.ContainingAssembly.Identity.HasPublicKey
        );

    private static bool MayHoldMarkedType(ITypeSymbol type, int depth = 0)
    {
        if (type is not INamedTypeSymbol named)
        {
            return type.TypeKind == TypeKind.Array;
        }

        foreach (
            var argument in depth < SecretTypes.MaxNesting && named.TypeKind != TypeKind.Delegate
                ? named.TypeArguments
                : []
        )
        {
            if (OnHierarchy(argument) is not null || MayHoldMarkedType(argument, depth + 1))
            {
                return true;
            }
        }

        return depth < SecretTypes.MaxNesting
            && named.OriginalDefinition.BaseType is { IsGenericType: true } parent
            && MayHoldMarkedType(parent, depth + 1);
    }

    private static bool? OnHierarchy(ITypeSymbol type)
    {
        if (type is ITypeParameterSymbol parameter)
        {
            return First(parameter.ConstraintTypes.OfType<INamedTypeSymbol>(), OnHierarchy);
        }

        type = type.OriginalDefinition;
        if (type.SpecialType != SpecialType.None || IsUnmarkable(type))
        {
            return null;
        }

        for (var current = type; current is { SpecialType: SpecialType.None }; current = current.BaseType)
        {
            if (On(current) is { } mark)
            {
                return mark;
            }
        }

        return type.AllInterfaces.IsEmpty ? null : First(type.AllInterfaces, On);
    }

    /// <summary>What is said on the symbol, or on a declaration that it stands for.</summary>
    public static bool? OnDeclarations(ISymbol symbol) =>
        symbol.Kind == SymbolKind.Local || IsUnmarkable(symbol)
            ? null
            : symbol switch
            {
                IFieldSymbol { AssociatedSymbol: IPropertySymbol property } => On(symbol) ?? OnDeclarations(property),
                IParameterSymbol { ContainingSymbol: IMethodSymbol method } parameter => On(symbol)
                    ?? method switch
                    {
                        { MethodKind: MethodKind.PropertySet, AssociatedSymbol: { } property }
                            when parameter.Ordinal == method.Parameters.Length - 1 => OnDeclarations(property),
                        { MethodKind: MethodKind.Constructor, ContainingType: { IsRecord: true } record } => First(
                            record.GetMembers(symbol.Name),
                            On
                        ),
                        { IsOverride: false, ContainingType.AllInterfaces.IsEmpty: true } => null,
                        _ => OnInheritedParameter(method, parameter.Ordinal),
                    },
                _ => OnMember(symbol) ?? OnInherited(symbol, OnMember),
            };

    private static bool? OnMember(ISymbol member) =>
        member switch
        {
            IMethodSymbol method => Read(method.GetReturnTypeAttributes())
                ?? (method.GetAttributes().Any(IsDataClassification) ? true : null),
            IPropertySymbol property => On(property)
                ?? (property.GetMethod is { } getter ? Read(getter.GetReturnTypeAttributes()) : null)
                ?? OnPositionalParameter(property),
            _ => On(member),
        };

    // Metadata does not say which constructor is the primary one, nor that a struct is a record.
    private static bool? OnPositionalParameter(IPropertySymbol property) =>
        property.ContainingType is { IsRecord: true } or { IsValueType: true }
            ? First(
                property
                    .ContainingType.InstanceConstructors.SelectMany(constructor => constructor.Parameters)
                    .Where(parameter => parameter.Name == property.Name),
                On
            )
            : null;

    private static bool? OnInheritedParameter(IMethodSymbol method, int ordinal) =>
        OnInherited(method, other =>
            other is IMethodSymbol { Parameters: var parameters } && ordinal < parameters.Length
                ? On(parameters[ordinal])
                : null
        );

    /// <summary>What is said on the members that this one overrides or implements.</summary>
    private static bool? OnInherited(ISymbol member, Func<ISymbol, bool?> read)
    {
        if (
            member
            is not (
                IPropertySymbol
                or IMethodSymbol { MethodKind: MethodKind.Ordinary or MethodKind.ExplicitInterfaceImplementation }
            )
        )
        {
            return null;
        }

        for (
            var current = member.OriginalDefinition;
            current?.ContainingType is { } type;
            current = Overridden(current)
        )
        {
            foreach (var contract in type.AllInterfaces)
            {
                foreach (var declared in contract.GetMembers(current.Name.Substring(current.Name.LastIndexOf('.') + 1)))
                {
                    if (
                        read(declared) is { } mark
                        && SymbolEqualityComparer.Default.Equals(
                            type.FindImplementationForInterfaceMember(declared)?.OriginalDefinition,
                            current.OriginalDefinition
                        )
                    )
                    {
                        return mark;
                    }
                }
            }

            if (Overridden(current) is { } overridden && read(overridden) is { } inherited)
            {
                return inherited;
            }
        }

        return null;

        static ISymbol? Overridden(ISymbol symbol) =>
            !symbol.IsOverride ? null
            : symbol is IMethodSymbol method ? method.OverriddenMethod
            : ((IPropertySymbol)symbol).OverriddenProperty;
    }

    private static bool? First<T>(IEnumerable<T> symbols, Func<T, bool?> read) =>
        symbols.Select(read).FirstOrDefault(mark => mark is not null);

    private static bool? On(ISymbol symbol) => Read(symbol.GetAttributes());

    private static bool? Read(ImmutableArray<AttributeData> attributes) =>
        attributes.IsEmpty ? null
        : attributes.Find("AuditGen", AuditAttributes.Sensitive) is not null ? true
        : attributes.Find("AuditGen", AuditAttributes.NotSensitive) is not null ? false
        : attributes.Any(attribute => IsDataClassification(attribute) || IsPasswordBox(attribute)) ? true
        : null;

    private static bool IsPasswordBox(AttributeData attribute) =>
        attribute.AttributeClass.Is("System.ComponentModel.DataAnnotations", "DataTypeAttribute")
            ? attribute.ConstructorArguments is [{ Kind: TypedConstantKind.Enum, Value: PasswordDataType }]
            : attribute.AttributeClass.Is("System.ComponentModel", "PasswordPropertyTextAttribute")
                && attribute.ConstructorArguments is [{ Kind: TypedConstantKind.Primitive, Value: true }];
}
