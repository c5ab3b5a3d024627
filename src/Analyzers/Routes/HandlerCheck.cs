using AuditGen.Shared;
using AuditGen.Shared.Routes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.Routes;

/// <summary>Confirms that each <c>Map…</c> call which is given a marked function gets the recording filter.</summary>
internal sealed class HandlerCheck(RouteContext routes)
{
    private const string AsHandler = "it is the handler of a minimal API";

    private static readonly Refusal NotIntercepted = new(
        $"{AsHandler}, and no generator intercepted the call that maps it: one did not run, "
            + "declined it with a warning, or depends on another's code"
    );

    public void Check(
        IMethodSymbol function,
        IReadOnlyList<InvocationExpressionSyntax> calls,
        SemanticModel model,
        Location location,
        Site site
    )
    {
        if (RefusalOf(function) is { } refusal)
        {
            site.Report(routes.Refuse(function, refusal, location));
        }
        else if (!HasFilter(function) || !calls.All(call => IsIntercepted(call, model, site.CancellationToken)))
        {
            routes.RefuseAtEnd(function, NotIntercepted, location);
        }
    }

    private Refusal? RefusalOf(IMethodSymbol function)
    {
        if (function.IsAsyncVoid())
        {
            return new($"{AsHandler} and async void, so nobody learns how it ended");
        }

        if (function.ReducedFrom is not null || !Filters.Fit(function))
        {
            return new($"{AsHandler}, and is generic, an extension method, or passes something by reference");
        }

        if (!routes.Compilation.HasReference(Filters.WebPackage))
        {
            return new(AsHandler, Advice: Refusal.AddWebPackage);
        }

        if (routes.IsOwn(function) || HasFilter(function))
        {
            return null;
        }

        return new(
            $"{AsHandler}, and {function.ContainingAssembly.Name} was built without the code that records one",
            Advice: $"Reference {Filters.WebPackage} from that project, "
                + "or move its body into a private marked method that it calls"
        );
    }

    private bool HasFilter(IMethodSymbol function) => Recorders.Offers(function, Filters.Member, routes.Compilation);

    private bool IsIntercepted(
        InvocationExpressionSyntax call,
        SemanticModel model,
        CancellationToken cancellationToken
    )
    {
        var space = model.GetInterceptorMethod(call, cancellationToken)?.ContainingNamespace;
        if (space.Is(Recorders.Namespace))
        {
            return true;
        }

        var standIn = $"{MapCalls.GeneratorNamespace}.{MapCalls.GeneratorServices}";
        return space.Is(MapCalls.GeneratorNamespace)
            && routes.Compilation.Assembly.GetTypeByMetadataName(standIn) is not null;
    }
}
