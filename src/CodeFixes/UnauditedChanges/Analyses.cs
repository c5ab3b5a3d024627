using System.Runtime.CompilerServices;
using AuditGen.Analyzers.UnauditedChanges;

namespace AuditGen.CodeFixes.UnauditedChanges;

/// <summary>Keeps one analysis for all the findings of a compilation.</summary>
internal static class Analyses
{
    private static readonly ConditionalWeakTable<Compilation, ChangeAnalysis> Known = new();

    public static ChangeAnalysis Of(Project project, Compilation compilation) =>
        Known.GetValue(compilation, _ => new(compilation, project.AnalyzerOptions.AnalyzerConfigOptionsProvider));
}
