using AuditGen.Analyzers;
using AuditGen.Analyzers.UnauditedChanges;
using AuditGen.Cli.Reports.Loading;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Cli.Reports.Analysis;

/// <summary>
/// Asks AUDIT002's analysis for every mutator, and the compiler for which of its findings were silenced.
/// </summary>
internal static class Mutators
{
    private const string TurnedOff = "turned off by NoWarn or .editorconfig";

    public static IEnumerable<MutatorEntry> Of(
        AnalyzedProject project,
        Target target,
        CancellationToken cancellationToken
    )
    {
        var analysis = new ChangeAnalysis(
            project.Compilation,
            project.Project.AnalyzerOptions.AnalyzerConfigOptionsProvider
        );
        var findings = project
            .Findings.Where(finding => finding.Id == DiagnosticIds.UnauditedChange)
            .ToLookup(finding => finding.Location);
        var mutators = project
            .Compilation.SyntaxTrees.OrderBy(tree => tree.FilePath, StringComparer.Ordinal)
            .SelectMany(tree => analysis.MutatorsOf(project.Compilation.GetSemanticModel(tree), cancellationToken));
        foreach (var mutator in mutators.Where(mutator => mutator.ChangesRoleOrPassword))
        {
            var (status, detail) = StatusOf(mutator, findings[mutator.Location].FirstOrDefault(), project.Compilation);
            yield return new(
                mutator.Name,
                status,
                mutator.Evidence[0].Kind == ChangeKind.Password ? "password" : "role",
                mutator.Evidence[0].Text,
                Event: status == Status.Audited ? detail : null,
                Reason: status == Status.Audited ? null : detail,
                target.PlaceOf(mutator.Location)
            );
        }
    }

    /// <summary>With the event of an audited mutator, or else the reason why it has no finding in the build.</summary>
    private static (Status, string? Detail) StatusOf(Mutator mutator, Diagnostic? finding, Compilation compilation) =>
        (mutator.Coverage.Status, finding) switch
        {
            (CoverageStatus.Audited, _) => (Status.Audited, mutator.Coverage.Detail),
            (CoverageStatus.Exempt, _) => (Status.Exempt, mutator.Coverage.Detail),
            (_, null or { Severity: DiagnosticSeverity.Hidden }) => (Status.Suppressed, TurnedOff),
            (_, { IsSuppressed: true }) => (Status.Suppressed, Describe(finding.GetSuppressionInfo(compilation))),
            _ => (Status.Missing, null),
        };

    private static string Describe(SuppressionInfo? info)
    {
        if (info?.Attribute is not { } suppression)
        {
            return "#pragma warning disable";
        }

        var justification = suppression
            .NamedArguments.FirstOrDefault(argument => argument.Key == "Justification")
            .Value;
        return justification.Value is string reason ? $"SuppressMessage: {reason}" : "SuppressMessage";
    }
}
