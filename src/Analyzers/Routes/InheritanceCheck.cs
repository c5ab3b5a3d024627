using AuditGen.Shared;
using AuditGen.Shared.Routes;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Analyzers.Routes;

/// <summary>Checks the routes that a type opens to its own or inherited marked methods: its interfaces, and what a framework takes it for.</summary>
internal sealed class InheritanceCheck(RouteContext routes)
{
    public void Check(SymbolAnalysisContext context)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        foreach (
            var (slot, method) in InterfaceSlots
                .Of(type, routes.Index.Contains)
                .Where(pair => routes.IsGuarded(pair.Implementation))
        )
        {
            CheckSlot(context, type, slot, method);
        }

        var inherited = type
            .BaseType.SelfAndBaseTypes()
            .OfType<INamedTypeSymbol>()
            .SelectMany(ancestor =>
                ancestor.MemberNames.Where(routes.Index.Contains).SelectMany(name => ancestor.GetMembers(name))
            )
            .OfType<IMethodSymbol>();
        foreach (var method in inherited.Where(routes.IsGuarded))
        {
            if (
                EntryPoints.CallerOf(method, type, context.Compilation) is { } caller
                && EntryPoints.CallerOf(method, method.ContainingType, context.Compilation) is null
            )
            {
                context.ReportDiagnostic(
                    RouteDiagnostics.OnUse(
                        method,
                        new($"'{type.Name}' inherits it, and {caller} calls it there as an entry point"),
                        type.Locations[0]
                    )
                );
            }
        }
    }

    private void CheckSlot(
        SymbolAnalysisContext context,
        INamedTypeSymbol type,
        IMethodSymbol slot,
        IMethodSymbol method
    )
    {
        var location = SymbolEqualityComparer.Default.Equals(method.ContainingType, type)
            ? method.Locations[0]
            : type.Locations[0];
        var route = $"it can be called through the interface '{slot.ContainingType.Name}'";
        if (type.SelfAndContainingTypes().Any(candidate => candidate.IsFileLocal))
        {
            context.ReportDiagnostic(
                RouteDiagnostics.OnUse(method, new($"{route} of the file-local type '{type.Name}'"), location)
            );
        }
        else if (!type.CanBeExtended())
        {
            context.ReportDiagnostic(
                RouteDiagnostics.OnUse(
                    method,
                    new($"{route}, and '{type.Name}' is not partial", Remedy.AddPartial),
                    location
                )
            );
        }
        else
        {
            routes.AddUnconfirmed(
                RouteDiagnostics.OnUse(
                    method,
                    new($"{route}, which the generator did not see"),
                    location,
                    RouteDiagnostics.Unconfirmed
                )
            );
        }
    }
}
