using AuditGen.Analyzers;
using AuditGen.Analyzers.SecretsInLogs.Reporting;
using AuditGen.Cli.Reports.Loading;

namespace AuditGen.Cli.Reports.Analysis;

/// <summary>Analyzes each project and puts the results in an order that depends on the source alone.</summary>
internal static class ReportBuilder
{
    public static async Task<Report> BuildAsync(
        Solution solution,
        Target target,
        Action<string> say,
        CancellationToken cancellationToken
    )
    {
        var analyzed = new List<AnalyzedProject>();
        var projects = new List<ProjectEntry>();
        var skipped = new List<SkippedProject>();

        // The workspace has a project for each target framework. All are read, since each may have code of its own.
        var byFile = Generators
            .Install(solution)
            .Projects.OrderBy(project => project.Name, StringComparer.Ordinal)
            .GroupBy(project => target.Relative(project.FilePath!));
        foreach (var frameworks in byFile.OrderBy(frameworks => frameworks.Key, StringComparer.Ordinal))
        {
            if (await ReasonToSkipAsync(frameworks.First(), cancellationToken) is { } reason)
            {
                skipped.Add(new(frameworks.Key, reason));
                continue;
            }

            say($"Analyzing {frameworks.Key}");
            var mutators = new List<MutatorEntry>();
            foreach (var framework in frameworks)
            {
                analyzed.Add(await AnalyzedProject.OfAsync(framework, target, cancellationToken));
                mutators.AddRange(Mutators.Of(analyzed[^1], target, cancellationToken));
            }

            projects.Add(
                new(
                    analyzed[^1].Name,
                    frameworks.Key,
                    [
                        .. mutators
                            .OrderBy(entry => entry.Location)
                            .ThenBy(entry => entry.Status)
                            .DistinctBy(entry => entry.Location),
                    ]
                )
            );
        }

        if (projects.Count == 0)
        {
            throw new ReportException(
                $"{target.Name} has only projects that are not checked, such as tests. Name the application's solution or project."
            );
        }

        var leaks = analyzed
            .SelectMany(project => LeaksOf(project, target))
            .OrderBy(leak => leak.Location)
            .ThenBy(leak => leak.Secret, StringComparer.Ordinal)
            .ThenBy(leak => leak.Suppressed)
            .DistinctBy(leak => (leak.Project, leak.Location, leak.Secret));
        return new(
            target.Name,
            projects,
            Inventory.Of(analyzed, target, cancellationToken),
            Inventory.SignInEvents(analyzed, target, cancellationToken),
            [.. leaks],
            skipped
        );
    }

    private static async Task<string?> ReasonToSkipAsync(Project project, CancellationToken cancellationToken) =>
        project.Language != LanguageNames.CSharp ? "not C#"
        : Generators.IsAuditGen(project) ? "part of AuditGen"
        : (await project.GetCompilationAsync(cancellationToken))!.IsTestProject(project.AnalyzerOptions)
            ? "test project"
        : null;

    private static IEnumerable<LeakEntry> LeaksOf(AnalyzedProject project, Target target) =>
        project
            .Findings.Where(finding => finding.Id == DiagnosticIds.SecretInLog)
            .Select(finding => new LeakEntry(
                finding.Properties[LeakReport.SecretProperty]!,
                target.PlaceOf(finding.AdditionalLocations is [var source, ..] ? source : finding.Location),
                finding.Properties[LeakReport.RouteProperty]!.Split(
                    LeakReport.StepSeparator,
                    StringSplitOptions.RemoveEmptyEntries
                ),
                finding.Properties[LeakReport.SinkProperty]!,
                target.PlaceOf(finding.Location),
                project.Name,
                finding.IsSuppressed
            ));
}
