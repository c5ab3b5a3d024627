using AuditGen.Shared;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Analyzers.Misuse;

/// <summary>
/// Checks that <c>CurrentAudit</c> is used only where a marked call can be in progress. Anywhere else it would do
/// nothing.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class CurrentAuditAnalyzer : DiagnosticAnalyzer
{
    private static readonly DiagnosticDescriptor OutsideMarkedCall = Descriptors.Create(
        DiagnosticIds.OutsideMarkedCall,
        DiagnosticSeverity.Error,
        "CurrentAudit is used where no marked call reaches",
        "CurrentAudit.{0} has no record to add to here, because no method marked [AuditEvent] in this project "
            + "runs this code. Mark this method, or call it from one that is marked."
    );

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [OutsideMarkedCall];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(UserCode.AnalysisFlags);
        context.RegisterCompilationStartAction(start =>
        {
            var marks = new MarkedCallers(start.Compilation);
            start.RegisterSemanticModelAction(file => Check(file, marks));
        });
    }

    private static void Check(SemanticModelAnalysisContext file, MarkedCallers marks)
    {
        foreach (var call in CurrentAuditCalls.In(file))
        {
            if (!marks.Reach(call.Syntax, file.SemanticModel, file.CancellationToken))
            {
                file.ReportDiagnostic(
                    Diagnostic.Create(OutsideMarkedCall, call.Syntax.GetLocation(), call.TargetMethod.Name)
                );
            }
        }
    }
}
