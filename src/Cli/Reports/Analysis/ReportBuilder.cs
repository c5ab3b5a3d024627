using AuditGen.Analyzers;
using AuditGen.Analyzers.SecretsInLogs.Reporting;
using AuditGen.Cli.Reports.Loading;

namespace AuditGen.Cli.Reports.Analysis;

/// <summary>Analyzes each project and puts the results in an order that depends on the source alone.</summary>
internal static class ReportBuilder
{
    public static async Task<Report> BuildAsync(
        LoadedProjects loaded,
        Target target,
        string? configuration,
        Action<string> say,
        CancellationToken cancellationToken
    )
    {
        var analyzed = new List<AnalyzedProject>();
        var projects = new List<ProjectEntry>();
        var skipped = loaded.Skipped.ToDictionary(project => project.File);

        // The workspace has a project for each target framework. All are read, since each may have code of its own.
        var byFile = Generators
            .Install(loaded.Solution)
            .Projects.OrderBy(project => project.Name, StringComparer.Ordinal)
            .GroupBy(project => target.Relative(project.FilePath!));
        foreach (var frameworks in byFile.OrderBy(frameworks => frameworks.Key, StringComparer.Ordinal))
        {
            var file = frameworks.Key;
            if (await ReasonToSkipAsync(frameworks.First(), cancellationToken) is { } reason)
            {
                skipped[file] = new(file, reason);
                continue;
            }

            // What a checked project references is part of the program, whatever the solution says of it.
            skipped.Remove(file);
            say($"Analyzing {file}");
            var mutators = new List<MutatorEntry>();
            foreach (var framework in frameworks)
            {
                analyzed.Add(await AnalyzedProject.OfAsync(framework, target, cancellationToken));
                mutators.AddRange(Mutators.Of(analyzed[^1], target, cancellationToken));
            }

            projects.Add(new(analyzed[^1].Name, file, EachOnce(mutators)));
        }

        List<SkippedProject> others = [.. skipped.Values.OrderBy(project => project.File, StringComparer.Ordinal)];
        if (projects.Count == 0)
        {
            throw ReportErrors.NothingToCheck(target.Name, others);
        }

        var builtIn = new BuiltInEvents(analyzed, target, cancellationToken);
        return new(
            target.Name,
            projects,
            Inventory.Of(analyzed, target, cancellationToken),
            builtIn.WebSwitches,
            EachOnce(analyzed.SelectMany(project => LeaksOf(project, target))),
            others,
            Gaps.Of(analyzed, target),
            builtIn.List(),
            configuration
        );
    }

    /// <summary>Where target frameworks disagree, the worst status counts.</summary>
    private static List<MutatorEntry> EachOnce(IEnumerable<MutatorEntry> mutators) =>
        [.. mutators.OrderBy(entry => (entry.Location, entry.Status)).DistinctBy(entry => entry.Location)];

    private static List<LeakEntry> EachOnce(IEnumerable<LeakEntry> leaks) =>
        [
            .. leaks
                .OrderBy(leak => leak.Location)
                .ThenBy(leak => leak.Secret, StringComparer.Ordinal)
                .ThenBy(leak => leak.Suppressed)
                .DistinctBy(leak => (leak.Project, leak.Location, leak.Secret)),
        ];

    private static async Task<string?> ReasonToSkipAsync(Project project, CancellationToken cancellationToken)
    {
        if (project.Language != LanguageNames.CSharp)
        {
            return SkippedProject.NotCSharp;
        }

        if (Generators.IsAuditGen(project))
        {
            return SkippedProject.OfAuditGen;
        }

        var compilation = (await project.GetCompilationAsync(cancellationToken))!;
        return compilation.IsTestProject(project.AnalyzerOptions) ? SkippedProject.Test : null;
    }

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
                project.IsSilenced(finding)
            ));
}
