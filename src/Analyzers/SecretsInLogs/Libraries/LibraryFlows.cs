using AuditGen.Analyzers.SecretsInLogs.Flow;
using AuditGen.Analyzers.SecretsInLogs.Flow.Calls;
using AuditGen.Analyzers.SecretsInLogs.Sinks;
using AuditGen.Analyzers.SecretsInLogs.Sources;
using AuditGen.Analyzers.SecretsInLogs.Values;
using AuditGen.Shared;
using AuditGen.Shared.Secrets;

namespace AuditGen.Analyzers.SecretsInLogs.Libraries;

/// <summary>Gives a call into a library the summary that the library has published.</summary>
internal sealed class LibraryFlows(Compilation compilation, SecretSymbols symbols)
{
    private readonly ILookup<MethodKey, (IAssemblySymbol Library, PublishedFlow Flow)> _flows = compilation
        .SourceModule.ReferencedAssemblySymbols.SelectMany(library =>
            PublishedFlow.Parse(PublishedFlow.LinesOf(library)).Select(flow => (Library: library, Flow: flow))
        )
        .ToLookup(published => published.Flow.Method);

    public bool Contains(IMethodSymbol method) => _flows.Count > 0 && FlowsOf(method).Any();

    public Summary? SummaryOf(Call call)
    {
        var flows = FlowsOf(call.Method).ToList();
        if (flows.Count == 0)
        {
            return null;
        }

        var givesText = call.Method.ReturnType.HoldsText() && !call.Method.ReturnType.Content().IsUntyped();
        var returned = Value.Of(flows.Where(flow => flow.Sink is null).Select(TaintOf));
        var leaks = flows
            .Where(flow => flow.Sink is not null && IsCallersToReport(call.Method.Parameters[flow.Ordinal]))
            .Select(flow => new Leak(call.Operation.Syntax, TaintOf(flow), new Sink(flow.Sink!)));
        return new(
            call.Method,
            Frame: 0,
            givesText ? returned.Render(Rendering.Text) : returned,
            FlowState.Empty,
            [.. leaks]
        );
    }

    /// <summary>The names of the secret members that a library's <c>ToString</c> shows.</summary>
    public IEnumerable<string> SecretsPrintedBy(IMethodSymbol printer) =>
        PublishedFor(printer)
            .Select(flow => flow.Member)
            .OfType<string>()
            .Where(name => IsSecret(printer.ContainingType, name));

    private static Taint TaintOf(PublishedFlow flow)
    {
        var whole = new Input(0, flow.Ordinal, RenderedAs: flow.Rendering);
        return new(null, flow.Member is null ? whole : whole.Select(flow.Member));
    }

    /// <summary>
    /// A parameter that is named like a secret is reported in the library, and one that is declared harmless nowhere.
    /// </summary>
    private bool IsCallersToReport(IParameterSymbol parameter) => symbols.Of(parameter) == Standing.Plain;

    /// <summary>Of a private member, which a caller cannot see, the name is all there is to go by.</summary>
    private bool IsSecret(ITypeSymbol owner, string member) =>
        owner.SelfAndBaseTypes().SelectMany(type => type.GetMembers(member)).FirstOrDefault() is { } known
            ? symbols.IsSecret(known)
            : symbols.IsSecretName(member) && !SecretContexts.IsAboutText(owner);

    private IEnumerable<PublishedFlow> FlowsOf(IMethodSymbol method) =>
        PublishedFor(method).Where(flow => flow.Ordinal < method.Parameters.Length);

    /// <summary>
    /// An abstract method may be implemented in any library; another is told from its namesakes by its own.
    /// </summary>
    private IEnumerable<PublishedFlow> PublishedFor(IMethodSymbol method) =>
        _flows[new(method.ContainingType?.Name ?? "", method.Name, method.Parameters.Length)]
            .Where(published =>
                ProjectCode.IsOpen(method)
                || SymbolEqualityComparer.Default.Equals(published.Library, method.ContainingAssembly)
            )
            .Select(published => published.Flow);
}
