namespace AuditGen.Cli.Reports.Formats;

/// <summary>For a pull request's summary: the gaps in the open, and what is in order folded away.</summary>
internal static class MarkdownFormat
{
    public static string Render(Report report)
    {
        var mutators = report
            .Projects.SelectMany(
                project => project.WorstFirst(),
                (project, mutator) => (Project: project.Name, Entry: mutator)
            )
            .ToLookup(row => row.Entry.Status < Status.Exempt);
        var counts = report
            .WithMutators()
            .Select(project => (Name: Text(project.Name), project.Coverage))
            .Append((Name: "**Total**", report.Coverage));
        string?[] blocks =
        [
            $"## Audit report for {Text(report.Name)}",
            (report.Coverage.Total > 0 ? $"**{report.Coverage.Share()} covered.** " : "") + report.Coverage.Summary(),
            Table(
                ["Project", .. Wording.Statuses.Select(status => status.ToString()), "Covered"],
                counts.Select(row =>
                    (string[])
                        [
                            row.Name,
                            .. Wording.Statuses.Select(status => $"{row.Coverage.With(status)}"),
                            row.Coverage.Share(),
                        ]
                ),
                numeric: true
            ),
            .. report.Notes().Select(Text),
            mutators[true].Any() ? $"### Not audited\n\n{Mutators(mutators[true])}" : null,
            mutators[false].Any()
                ? $"<details>\n<summary>Audited and exempt ({report.Coverage.Covered})</summary>\n\n{Mutators(mutators[false])}\n\n</details>"
                : null,
            "### Leaks",
            report.Leaks.Count == 0
                ? Wording.NoLeaks
                : Table(
                    ["From source to sink", "Source", "Sink"],
                    report.Leaks.Select(leak =>
                        new[] { Text(leak.Path()), Code($"{leak.Source}"), Code($"{leak.Location}") }
                    )
                ),
            "### Inventory",
            report.Events.Count == 0
                ? Text(Wording.NoEvents)
                : Table(
                    ["Event", "Level", "Fields", "Left out as secret", "Raised by"],
                    report.Events.Select(entry =>
                        new[]
                        {
                            Code(entry.Title()),
                            entry.Level,
                            entry.Fields.Select(Code).Listed(),
                            entry.Withheld.Select(Code).Listed(),
                            entry
                                .RaisedBy.Select(raiser => $"{Code(raiser.Method)} at {Code($"{raiser.Location}")}")
                                .Listed("never raised"),
                        }
                    )
                ),
            .. report.InventoryNotes().Select(Text),
        ];
        return string.Join("\n\n", blocks.OfType<string>()) + "\n";
    }

    private static string Mutators(IEnumerable<(string Project, MutatorEntry Entry)> rows) =>
        Table(
            ["Status", "Project", "Method", "Where", "Detail"],
            rows.Select(row =>
                new[]
                {
                    row.Entry.Status.Word(),
                    Text(row.Project),
                    Code(row.Entry.Method),
                    Code($"{row.Entry.Location}"),
                    Text(row.Entry.Detail()),
                }
            )
        );

    private static string Table(string[] headings, IEnumerable<string[]> rows, bool numeric = false) =>
        string.Join(
            '\n',
            rows.Prepend([.. headings.Select((_, index) => numeric && index > 0 ? "---:" : "---")])
                .Prepend(headings)
                .Select(cells => $"| {string.Join(" | ", cells)} |")
        );

    // Inside a code span nothing is markup, but a backtick would end the span and a bar the cell.
    private static string Code(string text) =>
        text.AsSpan().ContainsAny('`', '|') ? Text(text) : $"`{Wording.OneLine(text)}`";

    private static string Text(string text)
    {
        var line = Wording.OneLine(text);
        return string.Concat(
            line.Select(
                (character, index) =>
                    character switch
                    {
                        '<' => "&lt;",
                        '>' => "&gt;",
                        '&' => "&amp;",
                        '\\' or '`' or '*' or '_' or '[' or ']' or '|' or '~' or '$' => $"\\{character}",

                        // An escape does not stop a host from making a mention, an issue link or an address of these. An empty comment does.
                        '@' or '#' => $"{character}<!---->",
                        ':' when line.AsSpan(index).StartsWith("://") => ":<!---->",
                        '.' when line.AsSpan(0, index).EndsWith("www", StringComparison.OrdinalIgnoreCase) =>
                            "<!---->.",
                        _ => $"{character}",
                    }
            )
        );
    }
}
