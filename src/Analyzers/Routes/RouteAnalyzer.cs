using AuditGen.Shared.Marks;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Analyzers.Routes;

/// <summary>
/// Marked means recorded: fails the build wherever a marked method could run without its record.
/// It trusts nothing about the generator, and checks what is in the finished compilation.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class RouteAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
    [
        RouteDiagnostics.Unrecorded,
        RouteDiagnostics.Unconfirmed,
        RouteDiagnostics.NotGenerated,
        RouteDiagnostics.Unauditable,
        RouteDiagnostics.HiddenFromCallers,
        RouteDiagnostics.NoVisibleCaller,
    ];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();

        // A call in generated code is as much a gap as any other.
        context.ConfigureGeneratedCodeAnalysis(
            GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics
        );
        context.RegisterCompilationStartAction(Start);
    }

    private static void Start(CompilationStartAnalysisContext start)
    {
        var routes = new RouteContext(start.Compilation, start.Options, MarkedMethodIndex.Of(start.Compilation));
        var callers = new CallerCheck(routes);
        var declarations = new DeclarationCheck(routes);
        var uses = new UseCheck(routes);
        start.RegisterSymbolAction(declarations.CheckMethod, SymbolKind.Method);
        start.RegisterOperationBlockAction(new BodyCheck(routes, declarations, uses, callers).Check);
        start.RegisterCompilationEndAction(end =>
        {
            routes.ReportUnconfirmed(end);
            callers.Report(end);
        });
        if (!routes.Index.IsEmpty)
        {
            start.RegisterSymbolAction(new InheritanceCheck(routes, callers).Check, SymbolKind.NamedType);
            start.RegisterOperationAction(uses.CheckCollection, OperationKind.CollectionExpression);
        }
    }
}
