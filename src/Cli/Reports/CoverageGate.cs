using System.Globalization;
using AuditGen.Analyzers;
using AuditGen.Cli.Reports.Formats;

namespace AuditGen.Cli.Reports;

/// <summary>Holds a report to <c>--min-coverage</c>.</summary>
internal static class CoverageGate
{
    /// <summary>Why the minimum is not met. Null if it is.</summary>
    public static string? Shortfall(Counts coverage, IEnumerable<Gap> gaps, decimal minimum)
    {
        if (!coverage.Reaches(minimum))
        {
            var wanted = minimum.ToString(CultureInfo.InvariantCulture);
            return $"Coverage is {coverage.Share()}, below the minimum of {wanted}%.";
        }

        // Such a method counts as audited, and is not.
        return gaps.Any(gap => gap is { Rule: DiagnosticIds.UnrecordedRoute, Suppressed: false })
            ? $"A marked method can run unrecorded ({DiagnosticIds.UnrecordedRoute}), so no minimum is met."
            : null;
    }
}
