namespace AuditGen.Cli.Reports.Formats;

/// <summary>For a pull request's summary: the gaps in the open, and what is in order folded away.</summary>
internal static class MarkdownFormat
{
    public static string Render(Report report)
    {
        var share = report.Coverage.Total > 0 ? $"**{report.Coverage.Share()} covered.** " : "";
        string[] blocks =
        [
            $"## {Text(report.Title())}",
            share + report.Coverage.Summary(),
            string.Join(" · ", report.Tallies().Select(Tally)),
            Coverage(report),
            .. report.Notes().Select(Text),
            .. Changes(report),
            .. report.Gaps.GroupBy(gap => gap.Kind).Select(Gaps),
            "### Leaks",
            Leaks(report),
            "### Inventory",
            Inventory(report),
            "### Built-in events",
            Text(report.BuiltInNote()),
            .. BuiltInEvents(report),
        ];
        return string.Join("\n\n", blocks) + "\n";
    }

    private static string Tally((string Title, int Count) tally) =>
        tally.Count > 0 ? $"**{tally.Title}: {tally.Count}**" : $"{tally.Title}: 0";

    private static string Coverage(Report report)
    {
        var rows = report.WithMutators().Select(project => Row(Text(project.Name), project.Coverage));
        return Table(
            ["Project", .. Wording.Statuses.Select(status => status.ToString()), "Covered"],
            rows.Append(Row("**Total**", report.Coverage)),
            numeric: true
        );

        static string[] Row(string name, Counts counts) =>
            [name, .. Wording.Statuses.Select(status => $"{counts.With(status)}"), counts.Share()];
    }

    private static IEnumerable<string> Changes(Report report)
    {
        var byIsCovered = report
            .Projects.SelectMany(project => project.WorstFirst(), (project, mutator) => (project.Name, Entry: mutator))
            .ToLookup(row => row.Entry.Status >= Status.Exempt);
        if (byIsCovered.Contains(false))
        {
            yield return $"### Not audited\n\n{Mutators(byIsCovered[false])}";
        }

        if (byIsCovered.Contains(true))
        {
            var summary = $"<summary>Audited and exempt ({report.Coverage.Covered})</summary>";
            yield return $"<details>\n{summary}\n\n{Mutators(byIsCovered[true])}\n\n</details>";
        }
    }

    private static string Gaps(IGrouping<GapKind, Gap> kind)
    {
        var rows = kind.Select(gap => new[] { gap.Rule, Code(gap.Where()), Text(gap.Detail()) });
        return $"### {kind.Key.Title()}\n\n{Table(["Rule", "Where", "Detail"], rows)}";
    }

    private static string Leaks(Report report)
    {
        var rows = report.Leaks.Select(leak =>
            new[] { Text(leak.Path()), Code($"{leak.Source}"), Code($"{leak.Location}") }
        );
        return report.Leaks.Count == 0 ? Wording.NoLeaks : Table(["From source to sink", "Source", "Sink"], rows);
    }

    private static string Inventory(Report report) =>
        report.Events.Count == 0
            ? Text(Wording.NoEvents)
            : Table(["Event", "Level", "Fields", "Left out as secret", "Raised by"], report.Events.Select(Event));

    private static string[] Event(EventEntry entry) =>
        [
            Code(entry.Title()),
            entry.Level,
            entry.Fields.Select(Code).Listed(),
            entry.Withheld.Select(Code).Listed(),
            entry
                .RaisedBy.Select(raiser => $"{Code(raiser.Method)} at {Code($"{raiser.Location}")}")
                .Listed("never raised"),
        ];

    private static string[] BuiltInEvents(Report report)
    {
        var rows = report.BuiltInEvents.Select(entry => new[] { Code(entry.Name), entry.When });
        return report.BuiltInEvents.Count == 0 ? [] : [Table(["Event", "Written when"], rows)];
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
        return string.Concat(Enumerable.Range(0, line.Length).Select(index => Escape(line, index)));
    }

    private static string Escape(string line, int index) =>
        line[index] switch
        {
            '<' => "&lt;",
            '>' => "&gt;",
            '&' => "&amp;",
            '\\' or '`' or '*' or '_' or '[' or ']' or '|' or '~' or '$' => $"\\{line[index]}",
            // A host makes a mention, an issue link or an address of these despite an escape, but not across a comment.
            '@' or '#' => $"{line[index]}<!---->",
            ':' when line.AsSpan(index).StartsWith("://") => ":<!---->",
            '.' when line.AsSpan(0, index).EndsWith("www", StringComparison.OrdinalIgnoreCase) => "<!---->.",
            var plain => $"{plain}",
        };
}
