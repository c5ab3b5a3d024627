using System.Collections.Concurrent;
using AuditGen.Shared;
using AuditGen.Shared.Marks;
using AuditGen.Shared.Routes;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Analyzers.Routes;

/// <summary>
/// Asks each marked method for evidence that a recorded route leads to it. Without any, it is unused or a framework
/// calls it: an error where something points to a framework, and a warning otherwise.
/// </summary>
internal sealed class CallerCheck(RouteContext routes)
{
    private readonly ConcurrentQueue<Suspicion> _suspicions = new();
    private readonly ConcurrentDictionary<string, bool> _inheritedIntoSlots = new();

    private bool IsExecutable =>
        routes.Compilation.Options.OutputKind is OutputKind.ConsoleApplication or OutputKind.WindowsApplication;

    /// <summary>Notes a sign of another way in, which counts only if no recorded route is found.</summary>
    public void Suspect(IMethodSymbol method, Refusal refusal, Location location) =>
        _suspicions.Enqueue(new(Recorders.NameOf(method), refusal, location));

    /// <summary>Notes that a derived class fills an interface slot with the method.</summary>
    public void NoteSlot(IMethodSymbol method) => _inheritedIntoSlots[Recorders.NameOf(method)] = true;

    public void Report(CompilationAnalysisContext context)
    {
        if (routes.IsTestProject || routes.Index.IsEmpty)
        {
            return;
        }

        var called = CalledRecorders();
        var suspicions = _suspicions.OrderBy(sign => sign.Location.SourceSpan.Start).ToLookup(sign => sign.Recorder);
        foreach (var method in routes.Marked.Where(AreAllCallsKnown))
        {
            var recorder = Recorders.NameOf(method);
            if (called.Contains(recorder) || routes.IsRefused(method) || IsCalledByRecordingFramework(method))
            {
                continue;
            }

            context.ReportDiagnostic(FindingFor(method, suspicions[recorder].FirstOrDefault()));
        }
    }

    private static INamespaceSymbol? Child(INamespaceSymbol? space, string name) =>
        space?.GetMembers(name).OfType<INamespaceSymbol>().FirstOrDefault();

    private Diagnostic FindingFor(IMethodSymbol uncalled, Suspicion? suspicion)
    {
        var place = suspicion?.Location ?? PlaceOf(uncalled);
        return (suspicion?.Refusal ?? AttributeSign(uncalled)) is { } refusal
            ? RouteDiagnostics.OnUse(RouteDiagnostics.Unconfirmed, uncalled, refusal, place)
            : RouteDiagnostics.Uncalled(uncalled, place);
    }

    /// <summary>The calls of every project are known from its interceptors, which outlive its source.</summary>
    private HashSet<string> CalledRecorders()
    {
        var generated = Recorders
            .Namespace.Split('.')
            .Aggregate((INamespaceSymbol?)routes.Compilation.GlobalNamespace, Child);
        var interceptors = (generated?.GetTypeMembers() ?? [])
            .Where(type => type.Name.EndsWith(Recorders.Interceptors, StringComparison.Ordinal))
            .SelectMany(type => type.GetMembers());
        return [.. _inheritedIntoSlots.Keys, .. interceptors.Select(member => Recorders.NameIn(member.Name))];
    }

    private bool AreAllCallsKnown(IMethodSymbol method)
    {
        if (method.IsPublic())
        {
            return IsExecutable;
        }

        return routes.IsOwn(method) && (IsExecutable || !IsVisibleToFriends(method));
    }

    private bool IsVisibleToFriends(IMethodSymbol method)
    {
        var attributes = routes.Compilation.Assembly.GetAttributes();
        var hasFriends = attributes.Find("System.Runtime.CompilerServices", "InternalsVisibleToAttribute") is not null;
        return hasFriends && method.DeclaredAccessibility is not (Accessibility.Private or Accessibility.Protected);
    }

    private bool IsCalledByRecordingFramework(IMethodSymbol method)
    {
        if (method.DeclaredAccessibility != Accessibility.Public)
        {
            return false;
        }

        if (InterfaceSlots.InterfacesOf(method, method.ContainingType).Any())
        {
            return true;
        }

        var isAction =
            EntryPoints.IsEndpoint(method, method.ContainingType, routes.Compilation)
            || EntryPoints.HasMvcRoute(method);
        return isAction && routes.Compilation.HasReference(Filters.WebPackage);
    }

    private static Refusal? AttributeSign(IMethodSymbol method)
    {
        var isPublic = method.DeclaredAccessibility == Accessibility.Public;
        if (isPublic && EntryPoints.HasMvcRoute(method))
        {
            return new("nothing in the source calls it, and it has a route of MVC's", Advice: Refusal.AddWebPackage);
        }

        var attribute = method
            .LibraryAttributes()
            .Concat(isPublic ? method.ContainingType.LibraryAttributes() : [])
            .FirstOrDefault();
        return attribute is null
            ? null
            : new($"nothing in the source calls it, and a library finds it by [{Libraries.ShortName(attribute)}]");
    }

    private Location PlaceOf(IMethodSymbol method) => routes.IsOwn(method) ? method.Locations[0] : Location.None;

    private sealed record Suspicion(string Recorder, Refusal Refusal, Location Location);
}
