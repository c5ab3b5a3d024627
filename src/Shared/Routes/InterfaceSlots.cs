using AuditGen.Shared.Marks;

namespace AuditGen.Shared.Routes;

/// <summary>
/// Finds the interface methods that lead straight into a marked method. The generator fills each with an explicit implementation
/// that records, so any that the analyzer still finds afterwards is a gap.
/// </summary>
internal static class InterfaceSlots
{
    public static IEnumerable<(IMethodSymbol Slot, IMethodSymbol Implementation)> Of(
        INamedTypeSymbol type,
        Func<string, bool> isMarkedName
    )
    {
        if (type.TypeKind == TypeKind.Interface)
        {
            yield break;
        }

        foreach (var contract in type.AllInterfaces)
        {
            foreach (
                var slot in contract
                    .MemberNames.Where(isMarkedName)
                    .SelectMany(name => contract.GetMembers(name))
                    .OfType<IMethodSymbol>()
            )
            {
                if (
                    type.FindImplementationForInterfaceMember(slot)
                        is IMethodSymbol
                        {
                            MethodKind: MethodKind.Ordinary,
                            ContainingType.TypeKind: not TypeKind.Interface
                        } implementation
                    && implementation.IsWrapped()
                    && !SymbolEqualityComparer.Default.Equals(
                        type.BaseType?.FindImplementationForInterfaceMember(slot),
                        implementation
                    )
                )
                {
                    yield return (slot, implementation);
                }
            }
        }
    }
}
