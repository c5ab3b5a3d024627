using System.Collections.Concurrent;
using AuditGen.Shared.Marks;
using AuditGen.Shared.Routes;
using AuditGen.Shared.Settings;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Analyzers.Routes;

/// <summary>What the route checks of one compilation share.</summary>
internal sealed class RouteContext(Compilation compilation, AnalyzerOptions options, MarkedMethodIndex index)
{
    private readonly bool _isTestProject = compilation.IsTestProject(options);
    private readonly ConcurrentQueue<Diagnostic> _unconfirmed = new();

    public Compilation Compilation { get; } = compilation;

    public MarkedMethodIndex Index { get; } = index;

    public UserCode UserCode { get; } = new(compilation);

    public bool IsHiddenFromCallers { get; } =
        options.AnalyzerConfigOptionsProvider.Flag(BuildProperties.HiddenFromCallers) == true;

    /// <summary>
    /// Whether uses of the method must be checked. Tests may reach the application any way they like,
    /// and a method without a recorder has been reported where it is declared.
    /// </summary>
    public bool IsGuarded(IMethodSymbol method) =>
        Index.Contains(method.Name)
        && method.IsWrapped()
        && (!_isTestProject || SymbolEqualityComparer.Default.Equals(method.ContainingAssembly, Compilation.Assembly))
        && Recorders.Find(method) is not null;

    /// <summary>Reports, at the end of the build, that generated code which should be there is not.</summary>
    public void AddUnconfirmed(Diagnostic diagnostic) => _unconfirmed.Enqueue(diagnostic);

    public void ReportUnconfirmed(CompilationAnalysisContext context)
    {
        foreach (var diagnostic in _unconfirmed)
        {
            context.ReportDiagnostic(diagnostic);
        }
    }
}
