using AuditGen.Shared.Marks;

namespace AuditGen.Shared.Routes;

/// <summary>
/// Finds the interface methods that lead straight into a marked method. The generator fills each with an explicit
/// implementation that records, so any that the analyzer still finds afterwards is a gap.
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

        foreach (var slot in Named(type, isMarkedName))
        {
            var implementation = type.FindImplementationForInterfaceMember(slot);
            if (implementation is IMethodSymbol method && IsOpenedBy(type, slot, method))
            {
                yield return (slot, method);
            }
        }
    }

    /// <summary>
    /// The interfaces whose method of the same name and shape the method stands for, whatever fills the slot now.
    /// </summary>
    public static IEnumerable<INamedTypeSymbol> InterfacesOf(IMethodSymbol method, INamedTypeSymbol owner) =>
        Named(owner, name => name == method.Name)
            .Where(slot => slot.Arity == method.Arity && slot.Parameters.Length == method.Parameters.Length)
            .Where(slot => slot.Parameters.Zip(method.Parameters, HaveOneType).All(same => same))
            .Select(slot => slot.ContainingType);

    /// <summary>Why generated code cannot fill the slot so that it looks like the method; null where it can.</summary>
    public static string? FindObstacle(
        INamedTypeSymbol type,
        IMethodSymbol slot,
        IMethodSymbol method,
        Compilation compilation
    )
    {
        if (slot.ContainingType.FindHiddenPart(type, compilation) is { } hidden)
        {
            return $"generated code cannot name '{hidden.Name}'";
        }

        if (method.IsBehindAlias(compilation))
        {
            return "generated code cannot reach it through an extern alias";
        }

        var lost = CopiedAttributes.Of(method).FirstOrDefault(attribute => !attribute.CanBeWritten(type, compilation));
        return lost is null ? null : $"generated code cannot repeat its [{Libraries.ShortName(lost.AttributeClass!)}]";
    }

    /// <summary>The type's own methods of the wanted names. No other member's symbol is built.</summary>
    public static IEnumerable<IMethodSymbol> MethodsNamed(this INamedTypeSymbol type, Func<string, bool> isWanted) =>
        type.MemberNames.Where(isWanted).SelectMany(name => type.GetMembers(name)).OfType<IMethodSymbol>();

    private static IEnumerable<IMethodSymbol> Named(INamedTypeSymbol type, Func<string, bool> isWanted) =>
        type.AllInterfaces.SelectMany(contract => contract.MethodsNamed(isWanted));

    private static bool IsOpenedBy(INamedTypeSymbol type, IMethodSymbol slot, IMethodSymbol method)
    {
        var isClassMethod =
            method is { MethodKind: MethodKind.Ordinary, ContainingType.TypeKind: not TypeKind.Interface };
        if (!isClassMethod || !method.IsWrapped())
        {
            return false;
        }

        var inherited = type.BaseType?.FindImplementationForInterfaceMember(slot);
        return !SymbolEqualityComparer.Default.Equals(inherited, method);
    }

    // Two generic methods never share a type parameter, so any type that names one is taken to match.
    private static bool HaveOneType(IParameterSymbol first, IParameterSymbol second) =>
        SymbolEqualityComparer.Default.Equals(first.Type, second.Type)
        || first.Type.Mentioned().Concat(second.Type.Mentioned()).Any(type => type.TypeKind == TypeKind.TypeParameter);
}
