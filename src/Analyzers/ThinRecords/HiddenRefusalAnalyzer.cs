using AuditGen.Shared;
using AuditGen.Shared.Results;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Analyzers.ThinRecords;

/// <summary>A way in which a marked method may refuse and still be recorded as a success.</summary>
/// <param name="Location">The <c>return</c>, or the result type.</param>
/// <param name="Cause">Finishes the sentence "… would be recorded as a success …".</param>
/// <param name="Remedy">What to do about it.</param>
/// <param name="Repair">Where a call of <c>CurrentAudit.Fail</c> is sure to be right.</param>
internal sealed record HiddenRefusal(Location Location, string Cause, string Remedy, Repair? Repair = null);

/// <summary>AUDIT020: a refusal that the record would call a success.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class HiddenRefusalAnalyzer : DiagnosticAnalyzer
{
    private static readonly DiagnosticDescriptor Rule = new(
        DiagnosticIds.HiddenRefusal,
        "A refusal would be recorded as a success",
        "'{0}' would be recorded as a success {1}. {2}.",
        "Security",
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        description: "A call is recorded as a failure if it throws, calls CurrentAudit.Fail, or returns a result that is known to mean failure. Any other way of refusing leaves a record of a change that never happened.",
        helpLinkUri: HelpLinks.For(DiagnosticIds.HiddenRefusal)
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
            var exits = new Exits(marked, ResultSettings.For(marked.Options));
            var refusals = new QuietExits(marked, exits).Find().Concat(new UnreadResults(marked, exits).Find());
            foreach (var refusal in refusals.GroupBy(refusal => refusal.Location).Select(same => same.First()))
            {
                var (location, cause, remedy, repair) = refusal;
                context.ReportDiagnostic(
                    Repair.Report(Rule, location, repair, marked.Method.ShortName(), cause, remedy)
                );
            }
        }
    }
}
