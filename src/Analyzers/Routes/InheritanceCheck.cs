using AuditGen.Shared;
using AuditGen.Shared.Routes;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Analyzers.Routes;

/// <summary>
/// Checks the routes that a type opens to its own or inherited marked methods: its interfaces, and what a framework
/// takes it for.
/// </summary>
internal sealed class InheritanceCheck(RouteContext routes, CallerCheck callers)
{
    public void Check(SymbolAnalysisContext context)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        foreach (var (slot, method) in InterfaceSlots.Of(type, routes.Index.Contains))
        {
            if (routes.IsGuarded(method))
            {
                CheckSlot(context, type, slot, method);
            }
        }

        foreach (var method in InheritedBy(type))
        {
            CheckInherited(context, type, method);
        }
    }

    private IEnumerable<IMethodSymbol> InheritedBy(INamedTypeSymbol type) =>
        type
            .BaseType.SelfAndBaseTypes()
            .OfType<INamedTypeSymbol>()
            .Where(ancestor => ancestor.SpecialType == SpecialType.None)
            .SelectMany(ancestor => ancestor.MethodsNamed(routes.Index.Contains))
            .Where(routes.IsGuarded);

    private void CheckInherited(SymbolAnalysisContext context, INamedTypeSymbol type, IMethodSymbol method)
    {
        if (InterfaceSlots.InterfacesOf(method, type).Any())
        {
            callers.NoteSlot(method);
        }

        var isEntryPointAlready = EntryPoints.CallerOf(method, method.ContainingType, context.Compilation) is not null;
        if (!isEntryPointAlready && EntryPoints.CallerOf(method, type, context.Compilation) is { } caller)
        {
            var route = $"'{type.Name}' inherits it, and {caller} calls it there as an entry point";
            context.ReportDiagnostic(routes.Refuse(method, new(route), type.Locations[0]));
        }
    }

    private void CheckSlot(
        SymbolAnalysisContext context,
        INamedTypeSymbol type,
        IMethodSymbol slot,
        IMethodSymbol method
    )
    {
        var isOwnMethod = SymbolEqualityComparer.Default.Equals(method.ContainingType, type);
        var location = isOwnMethod ? method.Locations[0] : type.Locations[0];
        var route = $"it can be called through the interface '{slot.ContainingType.Name}'";
        if (RefusalOf(route, type, slot, method) is { } refusal)
        {
            context.ReportDiagnostic(routes.Refuse(method, refusal, location));
        }
        else
        {
            routes.RefuseAtEnd(method, new($"{route}, which the generator did not see"), location);
        }
    }

    private Refusal? RefusalOf(string route, INamedTypeSymbol type, IMethodSymbol slot, IMethodSymbol method)
    {
        if (type.SelfAndContainingTypes().Any(candidate => candidate.IsFileLocal))
        {
            return new($"{route} of the file-local type '{type.Name}'");
        }

        if (InterfaceSlots.FindObstacle(type, slot, method, routes.Compilation) is { } obstacle)
        {
            return new($"{route}, and {obstacle}");
        }

        return type.CanBeExtended() ? null : new($"{route}, and '{type.Name}' is not partial", Remedy.AddPartial);
    }
}
