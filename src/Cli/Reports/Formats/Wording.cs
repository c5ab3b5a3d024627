using System.Globalization;

namespace AuditGen.Cli.Reports.Formats;

/// <summary>The phrases that the formats for people have in common.</summary>
internal static class Wording
{
    public const string NoEvents = "No method is marked [AuditEvent].";
    public const string NoLeaks = "No secret was found to reach a log.";

    /// <summary>From the best to the worst, as a bar is drawn.</summary>
    public static readonly IReadOnlyList<Status> Statuses =
    [
        Status.Audited,
        Status.Exempt,
        Status.Suppressed,
        Status.Missing,
    ];

    /// <summary>Text from the source, unable to start a line, steer a terminal or reverse the words around it.</summary>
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
        counts.Total == 0 ? "No method was found that changes a role or password."
        : counts.Total == 1 ? $"{counts.Covered} of 1 method that changes a role or password is audited or exempt."
        : $"{counts.Covered} of {counts.Total} methods that change a role or password are audited or exempt.";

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

    public static IEnumerable<string> InventoryNotes(this Report report) =>
        report.SignInEvents.Select(place =>
            $"AddAuditGen() at {place} also writes the sign-in, session and access events of AuditGen.AspNetCore."
        );

    /// <summary>Accounts for the projects that have no row.</summary>
    public static IEnumerable<string> Notes(this Report report)
    {
        if (
            report.Projects.Where(project => project.Mutators.Count == 0).Select(project => project.Name).ToList()
            is [_, ..] quiet
        )
        {
            yield return $"No role or password change in: {quiet.Listed()}.";
        }

        foreach (var skipped in report.Skipped.GroupBy(project => project.Reason))
        {
            yield return $"Not checked ({skipped.Key}): {skipped.Select(project => project.File).Listed()}.";
        }
    }
}
