using AuditGen.Analyzers;
using AuditGen.Analyzers.UnauditedChanges;
using AuditGen.Cli.Reports.Loading;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Cli.Reports.Analysis;

/// <summary>
/// Asks AUDIT002's analysis for every mutator, and the compiler for which of its findings were silenced.
/// </summary>
internal static class Mutators
{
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
            var (status, detail) = mutator.Coverage.Status switch
            {
                CoverageStatus.Audited => (Status.Audited, mutator.Coverage.Detail),
                CoverageStatus.Exempt => (Status.Exempt, mutator.Coverage.Detail),
                _ => Silencer(findings[mutator.Location].FirstOrDefault(), project.Compilation) is { } how
                    ? (Status.Suppressed, how)
                    : (Status.Missing, null),
            };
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

    private static string? Silencer(Diagnostic? finding, Compilation compilation) =>
        finding switch
        {
            null or { Severity: DiagnosticSeverity.Hidden } => "turned off by NoWarn or .editorconfig",
            { IsSuppressed: false } => null,
            _ => Describe(finding.GetSuppressionInfo(compilation)?.Attribute),
        };

    private static string Describe(AttributeData? suppression)
    {
        if (suppression is null)
        {
            return "#pragma warning disable";
        }

        var justification = suppression
            .NamedArguments.FirstOrDefault(argument => argument.Key == "Justification")
            .Value;
        return justification.Value is string reason ? $"SuppressMessage: {reason}" : "SuppressMessage";
    }
}
