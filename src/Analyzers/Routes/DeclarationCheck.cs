using AuditGen.Shared.Marks;
using AuditGen.Shared.Routes;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Analyzers.Routes;

/// <summary>Checks each marked function where it is declared, and each method that overrides one.</summary>
internal sealed class DeclarationCheck(RouteContext routes)
{
    private static readonly Refusal InUnseenCode = new(
        "it is in a Razor file or other generated code, which a source generator cannot see",
        Remedy.None,
        "Remove the mark and call a declared event, or a marked service through its interface; "
            + "or move the method into a .cs file"
    );

    private readonly HandlerCheck _handlers = new(routes);

    public void CheckMethod(SymbolAnalysisContext context)
    {
        var method = (IMethodSymbol)context.Symbol;
        if (method.PartialDefinitionPart is not null)
        {
            return;
        }

        var finding = method.IsMarked() ? FindOnMethod(method, context.CancellationToken) : FindOnOverride(method);
        if (finding is not null)
        {
            routes.NoteRefused(method);
            context.ReportDiagnostic(finding);
        }
    }

    /// <summary>A lambda or local function is recorded only as the handler of a minimal API.</summary>
    public void CheckNested(IMethodSymbol function, IOperation declaration, Site site)
    {
        if (function.FindAuditAttribute(AuditAttributes.Event) is not { } mark || function.HasUnresolvedType())
        {
            return;
        }

        var (model, token) = (declaration.SemanticModel!, site.CancellationToken);
        var location =
            function.MethodKind == MethodKind.AnonymousFunction
                ? mark.LocationOn(function, token)
                : function.Locations[0];
        if (FindHopeless(function, location, token) is { } finding)
        {
            site.Report(finding);
            return;
        }

        var calls = MapCalls.Receiving(declaration.Syntax, model, token);
        if (calls.Count == 0)
        {
            site.Report(RouteDiagnostics.OnDeclaration(function, DeclarationRoutes.RefuseKind(function)!, location));
            return;
        }

        _handlers.Check(function, calls, model, location, site);
    }

    private Diagnostic? FindOnMethod(IMethodSymbol method, CancellationToken cancellationToken)
    {
        if (method.HasUnresolvedType())
        {
            // The compiler has said what is wrong.
            return null;
        }

        var location = method.Locations[0];
        if (FindHopeless(method, location, cancellationToken) is { } finding)
        {
            return finding;
        }

        if (RefusalOf(method) is { } refusal)
        {
            return RouteDiagnostics.OnDeclaration(method, refusal, location);
        }

        if (Recorders.Find(method) is null)
        {
            if (!routes.UserCode.Contains(location, cancellationToken))
            {
                return RouteDiagnostics.OnDeclaration(method, InUnseenCode, location);
            }

            routes.ReportAtEnd(method, Diagnostic.Create(RouteDiagnostics.NotGenerated, location, method.ShortName()));
        }

        var isCalledUnseen = routes.IsHiddenFromCallers && method.IsWrapped() && method.IsPublic();
        return isCalledUnseen
            ? Diagnostic.Create(RouteDiagnostics.HiddenFromCallers, location, method.ShortName())
            : null;
    }

    /// <summary>What no route and no move of the body can mend.</summary>
    private Diagnostic? FindHopeless(IMethodSymbol function, Location location, CancellationToken cancellationToken)
    {
        var isInRazor = location.SourceTree is { } tree && routes.UserCode.IsRazor(tree, cancellationToken);
        if (isInRazor && Recorders.Find(function) is null)
        {
            return RouteDiagnostics.OnDeclaration(function, InUnseenCode, location);
        }

        if (function.IsAbstract)
        {
            return null;
        }

        return Obstacles.Find(function, routes.Compilation, cancellationToken) is var (cause, fix)
            ? Diagnostic.Create(RouteDiagnostics.Unauditable, location, function.ShortName(), cause, fix)
            : null;
    }

    private Refusal? RefusalOf(IMethodSymbol method)
    {
        if (DeclarationRoutes.RefuseKind(method) is { } refusal)
        {
            return refusal;
        }

        return method.IsDeclaredEvent() ? null : DeclarationRoutes.RefuseCallers(method, routes.Compilation);
    }

    private Diagnostic? FindOnOverride(IMethodSymbol method)
    {
        if (!method.IsOverride || !routes.Index.Contains(method.Name))
        {
            return null;
        }

        for (var parent = method.OverriddenMethod; parent is not null; parent = parent.OverriddenMethod)
        {
            if (routes.IsGuarded(parent))
            {
                var route = $"'{method.ShortName()}' overrides it, and calls of the override are not recorded";
                return routes.Refuse(parent, new(route), method.Locations[0]);
            }
        }

        return null;
    }
}
