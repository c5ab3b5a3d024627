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
    ];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();

        // A call in generated code is as much a gap as any other.
        context.ConfigureGeneratedCodeAnalysis(
            GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics
        );
        context.RegisterCompilationStartAction(start =>
        {
            var routes = new RouteContext(start.Compilation, start.Options, MarkedMethodIndex.Of(start.Compilation));
            start.RegisterFunctionAction(new DeclarationCheck(routes).Check);
            start.RegisterCompilationEndAction(routes.ReportUnconfirmed);
            if (routes.Index.IsEmpty)
            {
                return;
            }

            var (uses, lateBinding) = (new UseCheck(routes), new LateBindingCheck(routes));
            start.RegisterSymbolAction(new InheritanceCheck(routes).Check, SymbolKind.NamedType);
            start.RegisterOperationAction(CheckCall, OperationKind.Invocation);
            start.RegisterOperationAction(uses.CheckReference, OperationKind.MethodReference);
            start.RegisterOperationAction(uses.CheckCollection, OperationKind.CollectionExpression);
            start.RegisterOperationAction(lateBinding.Check, OperationKind.DynamicInvocation, OperationKind.Binary);

            // One action for both, as the driver's work for each call costs more than either check.
            void CheckCall(OperationAnalysisContext call)
            {
                uses.CheckCall(call);
                lateBinding.Check(call);
            }
        });
    }
}
