using System.Globalization;
using AuditGen.Analyzers;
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

    public static IReadOnlyList<Gap> Of(IEnumerable<AnalyzedProject> projects, Target target) =>
        [
            .. projects
                .SelectMany(project => Of(project, target))
                .OrderBy(gap => (gap.Kind, gap.Location))
                .ThenBy(gap => gap.Message, StringComparer.Ordinal)
                .ThenBy(gap => gap.Suppressed)
                .DistinctBy(gap => (gap.Project, gap.Location, gap.Message)),
        ];

    private static IEnumerable<Gap> Of(AnalyzedProject project, Target target) =>
        project
            .Findings.Where(finding => KindsByRule.ContainsKey(finding.Id))
            .Select(finding => new Gap(
                KindsByRule[finding.Id],
                finding.Id,
                finding.GetMessage(CultureInfo.InvariantCulture),
                finding.Location.IsInSource ? target.PlaceOf(finding.Location) : null,
                project.Name,
                project.IsSilenced(finding)
            ));
}
