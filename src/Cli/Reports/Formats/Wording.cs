using System.Globalization;

namespace AuditGen.Cli.Reports.Formats;

/// <summary>The phrases that the formats for people have in common.</summary>
internal static class Wording
{
    public const string NoEvents = "No method is marked [AuditEvent].";
    public const string GapsTitle = "What coverage does not show";
    public const string NoGaps =
        "No marked method was found to run unrecorded, hide a refusal or name nobody, "
        + "and no other account change to be unaudited.";
    public const string NoLeaks = "No secret was found to reach a log.";

    /// <summary>From the best to the worst, as a bar is drawn.</summary>
    public static readonly IReadOnlyList<Status> Statuses =
    [
        Status.Audited,
        Status.Exempt,
        Status.Suppressed,
        Status.Missing,
    ];

    /// <summary>
    /// Text from the source, unable to start a line, steer a terminal or reverse the words around it.
    /// </summary>
    public static string OneLine(string text) =>
        string.Concat(
            text.Select(character =>
                character switch
                {
                    '\t' or '\r' or '\n' or '\u2028' or '\u2029' => ' ',
                    >= '\u202A' and <= '\u202E' or >= '\u2066' and <= '\u2069' => '\uFFFD',
                    _ => char.IsControl(character) ? '\uFFFD' : character,
                }
            )
        );

    public static string Word(this Status status) => status.ToString().ToLowerInvariant();

    public static string Share(this Counts counts) =>
        counts.Percent is { } percent ? percent.ToString("0.#", CultureInfo.InvariantCulture) + "%" : "n/a";

    public static string Summary(this Counts counts) =>
        counts.Total switch
        {
            0 => "No method was found that changes a role or password.",
            1 => $"{counts.Covered} of 1 method that changes a role or password is audited or exempt.",
            _ => $"{counts.Covered} of {counts.Total} methods that change a role or password are audited or exempt.",
        };

    public static string Title(this Report report) =>
        $"Audit report for {report.Name}{(report.Configuration is null ? "" : $" ({report.Configuration})")}";

    public static string Title(this GapKind kind) =>
        kind switch
        {
            GapKind.Unrecorded => "Ways to run unrecorded",
            GapKind.HidesRefusal => "Refusals recorded as success",
            GapKind.NamesNobody => "Records that name nobody",
            _ => "Unaudited account changes",
        };

    /// <summary>
    /// What stands beside the coverage wherever that is shown, so that 100% is not read as all being well.
    /// </summary>
    public static IEnumerable<(string Title, int Count)> Tallies(this Report report) =>
        [
            .. Enum.GetValues<GapKind>().Select(kind => (kind.Title(), report.Gaps.Count(gap => gap.Kind == kind))),
            ("Leaks", report.Leaks.Count),
        ];

    /// <summary>The finding's first sentence. The rest is advice, which the build gives.</summary>
    public static string Detail(this Gap gap)
    {
        var sentence = gap.Message.Split(". ")[0].TrimEnd('.');
        return $"{sentence}.{(gap.Suppressed ? " (suppressed)" : "")}";
    }

    public static string Where(this Gap gap) => gap.Location?.ToString() ?? gap.Project;

    /// <summary>The evidence, and the event or reason that answers it.</summary>
    public static string Detail(this MutatorEntry mutator) =>
        $"Changes a {mutator.Changes}: it {mutator.Evidence}."
        + mutator.Status switch
        {
            Status.Audited => $" Event: {mutator.Event}",
            Status.Exempt => $" Reason: {mutator.Reason}",
            Status.Suppressed => $" Silenced: {mutator.Reason}",
            _ => "",
        };

    public static string Title(this EventEntry entry) =>
        entry.Action is null ? entry.Name : $"{entry.Name} ({entry.Action})";

    public static string Path(this LeakEntry leak) =>
        string.Join(" → ", [leak.Secret, .. leak.Route, leak.Sink]) + (leak.Suppressed ? " (suppressed)" : "");

    public static string Listed(this IEnumerable<string> items, string none = "none") =>
        string.Join(", ", items.DefaultIfEmpty(none));

    public static IEnumerable<MutatorEntry> WorstFirst(this ProjectEntry project) =>
        project.Mutators.OrderBy(mutator => mutator.Status);

    public static IEnumerable<ProjectEntry> WithMutators(this Report report) =>
        report.Projects.Where(project => project.Mutators.Count > 0);

    public static string BuiltInNote(this Report report)
    {
        var places = report.BuiltInEvents.SelectMany(entry => entry.TurnedOnBy).Distinct().Select(place => $"{place}");
        return report.BuiltInEvents.Count == 0
            ? "No call of AddAuditGen() or UseAuditGen() was found in these projects. Without them, logins, "
                + "denials and what the stores see are not recorded."
            : $"AuditGen writes these itself. They are turned on at {places.Listed()}.";
    }

    /// <summary>Accounts for the projects that have no row.</summary>
    public static IEnumerable<string> Notes(this Report report)
    {
        var quiet = report.Projects.Where(project => project.Mutators.Count == 0).ToList();
        if (quiet.Count > 0)
        {
            yield return $"No role or password change in: {quiet.Select(project => project.Name).Listed()}.";
        }

        foreach (var skipped in report.Skipped.GroupBy(project => project.Reason))
        {
            yield return $"Not checked ({skipped.Key}): {skipped.Select(project => project.File).Listed()}.";
        }
    }
}
