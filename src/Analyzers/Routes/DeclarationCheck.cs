using AuditGen.Shared.Marks;
using AuditGen.Shared.Routes;

namespace AuditGen.Analyzers.Routes;

/// <summary>Checks each marked function where it is declared, and each method that overrides one.</summary>
internal sealed class DeclarationCheck(RouteContext routes)
{
    private static readonly Refusal InUnseenCode = new(
        "it is in a Razor file or other generated code, which a source generator cannot see",
        Remedy.None,
        "Remove the mark and call a declared event, or a marked service through its interface; or move the method into a .cs file"
    );

    public void Check(FunctionContext context)
    {
        var function = context.Function;
        if (function.FindAuditAttribute(AuditAttributes.Event) is not { } mark)
        {
            CheckOverride(context);
        }
        else if (
            Check(
                function,
                function.MethodKind == MethodKind.AnonymousFunction
                    ? mark.LocationOn(function, context.CancellationToken)
                    : function.Locations[0],
                context.CancellationToken
            ) is
            { } finding
        )
        {
            context.Report(finding);
        }
    }

    private Diagnostic? Check(IMethodSymbol function, Location location, CancellationToken cancellationToken)
    {
        var compilation = routes.Compilation;
        if (function.HasUnresolvedType())
        {
            // The compiler has said what is wrong.
            return null;
        }

        var kind = DeclarationRoutes.RefuseKind(function);
        var hasRecorder = kind is null && Recorders.Find(function) is not null;
        if (!hasRecorder && location.SourceTree is { } tree && routes.UserCode.IsRazor(tree, cancellationToken))
        {
            return RouteDiagnostics.OnDeclaration(function, InUnseenCode, location);
        }

        if (
            kind is not { Remedy: Remedy.MoveMark }
            && Obstacles.Find(function, compilation, cancellationToken) is var (cause, fix)
        )
        {
            return Diagnostic.Create(RouteDiagnostics.Unauditable, location, function.ShortName(), cause, fix);
        }

        var isDeclaredEvent = function.IsDeclaredEvent();
        if ((kind ?? (isDeclaredEvent ? null : DeclarationRoutes.RefuseCallers(function, compilation))) is { } refusal)
        {
            return RouteDiagnostics.OnDeclaration(function, refusal, location);
        }

        if (!hasRecorder && !routes.UserCode.Contains(location, cancellationToken))
        {
            return RouteDiagnostics.OnDeclaration(function, InUnseenCode, location);
        }

        if (!hasRecorder)
        {
            routes.AddUnconfirmed(Diagnostic.Create(RouteDiagnostics.NotGenerated, location, function.ShortName()));
        }

        return routes.IsHiddenFromCallers && !isDeclaredEvent && function.IsPublic()
            ? Diagnostic.Create(RouteDiagnostics.HiddenFromCallers, location, function.ShortName())
            : null;
    }

    private void CheckOverride(FunctionContext context)
    {
        var function = context.Function;
        if (!function.IsOverride || !routes.Index.Contains(function.Name))
        {
            return;
        }

        for (
            var overridden = function.OverriddenMethod;
            overridden is not null;
            overridden = overridden.OverriddenMethod
        )
        {
            if (routes.IsGuarded(overridden))
            {
                context.Report(
                    RouteDiagnostics.OnUse(
                        overridden,
                        new($"'{function.ShortName()}' overrides it, and calls of the override are not recorded"),
                        function.Locations[0]
                    )
                );
                return;
            }
        }
    }
}
