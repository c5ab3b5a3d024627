using AuditGen.Shared;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Analyzers.ThinRecords;

/// <summary>
/// AUDIT019: a record that says that a role changed, but not whose, answers no question that it is kept for.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class NamelessRecordAnalyzer : DiagnosticAnalyzer
{
    private static readonly DiagnosticDescriptor Rule = new(
        DiagnosticIds.RecordNamesNobody,
        "The record would not say whom it concerns",
        "The {0} record of '{1}' would not say whom it concerns. Call CurrentAudit.Set(\"user_id\", "
            + "...) in the method, or put [AuditField] on the member that names the user.",
        "Security",
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        description: "A record holds the method's scalar parameters and the ids of its objects. "
            + "Where none of them names the user and no observed store will, "
            + "the trail cannot be searched for what happened to that user.",
        helpLinkUri: HelpLinks.For(DiagnosticIds.RecordNamesNobody)
    );

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [Rule];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterSemanticModelAction(Analyze);
    }

    private static void Analyze(SemanticModelAnalysisContext context)
    {
        foreach (var marked in MarkedBody.In(context))
        {
            var subject = new RecordSubject(marked);
            if (subject.IsMissing())
            {
                var repair = UserVariables.FindRepair(marked);
                context.ReportDiagnostic(
                    Repair.Report(Rule, marked.NameLocation, repair, subject.EventType, marked.Method.ShortName())
                );
            }
        }
    }
}
