using AuditGen.Shared;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Analyzers.ThinRecords;

/// <summary>
/// AUDIT019: a record that says that a role changed, but not whose, answers no question that it is kept for.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class NamelessRecordAnalyzer : DiagnosticAnalyzer
{
    private static readonly DiagnosticDescriptor Rule = Descriptors.Create(
        DiagnosticIds.RecordNamesNobody,
        DiagnosticSeverity.Warning,
        "The record would not say whom it concerns",
        "The {0} record of '{1}' would not say whom it concerns. Call CurrentAudit.Set(\"user_id\", "
            + "...) in the method, or put [AuditField] on the member that names the user.",
        description: "A record holds the method's scalar parameters and the ids of its objects. "
            + "Where none of them names the user and no observed store will, "
            + "the trail cannot be searched for what happened to that user."
    );

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [Rule];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        MarkedBody.RegisterAction(context, Analyze);
    }

    private static void Analyze(MarkedBody marked)
    {
        var subject = new RecordSubject(marked);
        if (subject.IsMissing())
        {
            var repair = UserVariables.FindRepair(marked);
            marked.Context.ReportDiagnostic(
                Repair.Report(Rule, marked.NameLocation, repair, subject.EventType, marked.Method.ShortName())
            );
        }
    }
}
