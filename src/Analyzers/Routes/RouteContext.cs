using System.Collections.Concurrent;
using AuditGen.Shared.Marks;
using AuditGen.Shared.Routes;
using AuditGen.Shared.Settings;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Analyzers.Routes;

/// <summary>What the route checks of one compilation share.</summary>
internal sealed class RouteContext(Compilation compilation, AnalyzerOptions options, MarkedMethodIndex index)
{
    private readonly ConcurrentQueue<Diagnostic> _unconfirmed = new();
    private readonly ConcurrentDictionary<string, bool> _refused = new();
    private readonly Lazy<List<IMethodSymbol>> _marked = new(() => [.. index.Names.SelectMany(index.Named)]);

    public Compilation Compilation { get; } = compilation;

    public MarkedMethodIndex Index { get; } = index;

    public UserCode UserCode { get; } = new(compilation);

    public bool IsTestProject { get; } = compilation.IsTestProject(options);

    public bool IsHiddenFromCallers { get; } =
        options.AnalyzerConfigOptionsProvider.Flag(BuildProperties.HiddenFromCallers) == true;

    /// <summary>The marked methods of this project and of those that it references.</summary>
    public IReadOnlyList<IMethodSymbol> Marked => _marked.Value;

    /// <summary>
    /// Whether uses of the method must be checked. Tests may reach the application any way they like,
    /// and a method without a recorder has been reported where it is declared.
    /// </summary>
    public bool IsGuarded(IMethodSymbol method)
    {
        if (!Index.Contains(method.Name) || !method.IsWrapped())
        {
            return false;
        }

        return (!IsTestProject || IsOwn(method)) && Recorders.Find(method) is not null;
    }

    public bool IsOwn(ISymbol symbol) =>
        SymbolEqualityComparer.Default.Equals(symbol.ContainingAssembly, Compilation.Assembly);

    /// <summary>The error for a use of the method, which is then known to have one.</summary>
    public Diagnostic Refuse(IMethodSymbol target, Refusal refusal, Location location)
    {
        NoteRefused(target);
        return RouteDiagnostics.OnUse(RouteDiagnostics.Unrecorded, target, refusal, location);
    }

    /// <summary>Reports, at the end of the build, that generated code which should be there is not.</summary>
    public void RefuseAtEnd(IMethodSymbol target, Refusal refusal, Location location) =>
        ReportAtEnd(target, RouteDiagnostics.OnUse(RouteDiagnostics.Unconfirmed, target, refusal, location));

    public void ReportAtEnd(IMethodSymbol target, Diagnostic diagnostic)
    {
        NoteRefused(target);
        _unconfirmed.Enqueue(diagnostic);
    }

    public void NoteRefused(IMethodSymbol method) => _refused[Recorders.NameOf(method)] = true;

    public bool IsRefused(IMethodSymbol method) => _refused.ContainsKey(Recorders.NameOf(method));

    public void ReportUnconfirmed(CompilationAnalysisContext context)
    {
        foreach (var diagnostic in _unconfirmed)
        {
            context.ReportDiagnostic(diagnostic);
        }
    }
}
