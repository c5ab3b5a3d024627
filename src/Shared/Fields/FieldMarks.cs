using AuditGen.Shared.Marks;

namespace AuditGen.Shared.Fields;

/// <summary>Finds <c>[AuditField]</c> and <c>[AuditIgnore]</c> wherever a reader would take them to apply.</summary>
internal static class FieldMarks
{
    public static AttributeData? FieldMark(this ISymbol symbol) => Find(symbol, AuditAttributes.Field);

    public static bool IsIgnored(this ISymbol symbol) => Find(symbol, AuditAttributes.Ignore) is not null;

    public static bool IsInjected(this IParameterSymbol parameter) =>
        parameter.FieldMark() is null
        && parameter
            .GetAttributes()
            .Any(attribute =>
                attribute.AttributeClass?.Name is "FromServicesAttribute" or "FromKeyedServicesAttribute"
            );

    private static AttributeData? Find(ISymbol symbol, string name) =>
        Declarations(symbol)
            .Select(declaration => declaration.FindAuditAttribute(name))
            .FirstOrDefault(attribute => attribute is not null);

    private static IEnumerable<ISymbol> Declarations(ISymbol symbol) =>
        symbol switch
        {
            // On a record's positional parameter, an attribute lands on the parameter unless it says "property:".
            IPropertySymbol property =>
            [
                property,
                .. property
                    .ContainingType.InstanceConstructors.SelectMany(constructor => constructor.Parameters)
                    .Where(parameter => parameter.Name == property.Name),
                .. property.OverriddenProperty is { } overridden ? Declarations(overridden) : Implemented(property),
            ],
            IParameterSymbol { ContainingSymbol: IMethodSymbol method, Ordinal: >= 0 } parameter =>
            [
                parameter,
                .. Implemented(method)
                    .OfType<IMethodSymbol>()
                    .Select(declared => declared.Parameters[parameter.Ordinal]),
            ],
            _ => [symbol],
        };

    private static IEnumerable<ISymbol> Implemented(ISymbol member) =>
        (member.ContainingType?.AllInterfaces ?? [])
            .SelectMany(contract => contract.GetMembers(member.Name))
            .Where(declared => Implements(member, declared));

    private static bool Implements(ISymbol member, ISymbol declared)
    {
        var implementation = member.ContainingType.FindImplementationForInterfaceMember(declared);
        if (SymbolEqualityComparer.Default.Equals(implementation, member))
        {
            return true;
        }

        // Once generated code has taken the interface slot, the marked method no longer implements it.
        return declared is IMethodSymbol slot && member is IMethodSymbol method && HasSameParameters(slot, method);
    }

    private static bool HasSameParameters(IMethodSymbol left, IMethodSymbol right) =>
        left
            .Parameters.Select(parameter => parameter.Type)
            .SequenceEqual(right.Parameters.Select(parameter => parameter.Type), SymbolEqualityComparer.Default);
}
