using System.Globalization;
using AuditGen.Analyzers;
using AuditGen.Analyzers.Routes;
using AuditGen.Cli.Reports.Loading;

namespace AuditGen.Cli.Reports.Analysis;

/// <summary>Lists the findings that leave a trail with holes, however much of it is covered.</summary>
internal static class Gaps
{
    private static readonly Dictionary<string, GapKind> KindsByRule = new()
    {
        [DiagnosticIds.UnrecordedRoute] = GapKind.Unrecorded,
        [DiagnosticIds.NoVisibleCaller] = GapKind.Unrecorded,
        [DiagnosticIds.RecordNamesNobody] = GapKind.NamesNobody,
        [DiagnosticIds.HiddenRefusal] = GapKind.HidesRefusal,
        [DiagnosticIds.UnauditedAccountChange] = GapKind.AccountChange,
    };

    public static IReadOnlyCollection<string> Rules => KindsByRule.Keys;

    /// <summary>Each gap once, though several target frameworks or executables report it.</summary>
    public static IReadOnlyList<Gap> Of(IReadOnlyList<AnalyzedProject> projects, Target target)
    {
        var gaps =
            from project in projects
            from finding in project.Findings
            where KindsByRule.ContainsKey(finding.Id)
            let location = finding.Location.IsInSource ? finding.Location : DeclarationOf(finding, projects)
            select new Gap(
                KindsByRule[finding.Id],
                finding.Id,
                finding.GetMessage(CultureInfo.InvariantCulture),
                location is null ? null : target.PlaceOf(location),
                project.Name,
                project.IsSilenced(finding)
            );
        return
        [
            .. gaps.OrderBy(gap => (gap.Kind, gap.Location))
                .ThenBy(gap => gap.Message, StringComparer.Ordinal)
                .ThenBy(gap => gap.Suppressed)
                .DistinctBy(gap => (gap.Location, gap.Message)),
        ];
    }

    /// <summary>
    /// A library's method is judged in an executable, whose compiler does not know where it is written.
    /// </summary>
    private static Location? DeclarationOf(Diagnostic finding, IEnumerable<AnalyzedProject> projects)
    {
        if (finding.Properties.GetValueOrDefault(RouteDiagnostics.TargetKey) is not { } id)
        {
            return null;
        }

        return projects
            .SelectMany(project => DocumentationCommentId.GetSymbolsForDeclarationId(id, project.Compilation))
            .SelectMany(method => method.Locations)
            .FirstOrDefault(location => location.IsInSource);
    }
}
