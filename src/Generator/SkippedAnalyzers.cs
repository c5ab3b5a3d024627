using AuditGen.Shared;

namespace AuditGen.Generator;

/// <summary>The generator's one diagnostic: no analyzer can say that analyzers are turned off.</summary>
internal static class SkippedAnalyzers
{
    private const string Id = "AUDIT016";

    private static readonly DiagnosticDescriptor Rule = Descriptors.Create(
        Id,
        DiagnosticSeverity.Error,
        "Analyzers are turned off in a project that can call marked methods",
        "Analyzers are turned off for this build, so nothing checks that each marked method is recorded. "
            + "Remove RunAnalyzers=false or RunAnalyzersDuringBuild=false, "
            + "or set AuditGenAllowSkippedAnalyzers=true if another build of the same code runs them."
    );

    public static void Report(SourceProductionContext output, bool areSkipped)
    {
        if (areSkipped)
        {
            output.ReportDiagnostic(Diagnostic.Create(Rule, Location.None));
        }
    }
}
