using System.Text;

namespace AuditGen.Cli.Reports.Formats;

/// <summary>For a terminal. Each place stands as <c>file:line</c>, which terminals and editors turn into a link.</summary>
internal sealed class TextFormat(bool hasColor)
{
    private const string Bold = "1";
    private const string Dim = "2";
    private const int Width = 100;

    private readonly StringBuilder _text = new();

    public string Render(Report report)
    {
        Line($"Audit report for {report.Name}", Bold);
        Coverage(report);
        Heading("Inventory");
        Paragraph(report.Events.Count == 0 ? Wording.NoEvents : "", indent: 2);
        foreach (var entry in report.Events)
        {
            Line($"  {entry.Title()}, {entry.Level}", Bold);
            Paragraph($"Fields: {entry.Fields.Listed()}", indent: 4);
            Paragraph(entry.Withheld.Count > 0 ? $"Left out as secret: {entry.Withheld.Listed()}" : "", indent: 4);
            foreach (
                var raiser in entry
                    .RaisedBy.Select(raiser => $"Raised by {raiser.Method} at {raiser.Location}")
                    .DefaultIfEmpty($"Declared at {entry.Location} and never raised")
            )
            {
                Line($"    {raiser}");
            }
        }

        Paragraph(string.Join(' ', report.InventoryNotes()), indent: 2);
        Heading("Leaks");
        Paragraph(report.Leaks.Count == 0 ? Wording.NoLeaks : "", indent: 2);
        foreach (var leak in report.Leaks)
        {
            Line($"  {leak.Path()}", ColorOf(leak.Suppressed ? Status.Suppressed : Status.Missing));
            Line($"    from {leak.Source}");
            Line($"    to   {leak.Location}");
        }

        // Last, because the end of a long report is what stays on the screen.
        Line("");
        Line(
            report.Coverage.Summary()
                + (report.Coverage.Total > 0 ? $" Coverage: {report.Coverage.Share()}." : "")
                + $" Leaks: {report.Leaks.Count}.",
            Bold
        );
        return _text.ToString();
    }

    private static string ColorOf(Status status) =>
        status switch
        {
            Status.Audited => "32",
            Status.Exempt => "36",
            Status.Suppressed => "33",
            _ => "31",
        };

    private void Coverage(Report report)
    {
        Heading("Coverage");
        var width = report.WithMutators().Select(project => project.Name.Length).Append("Project".Length).Max();
        Row("Project", [.. Wording.Statuses.Select(status => status.ToString()), "Covered"], Dim);
        foreach (
            var (name, counts) in report
                .WithMutators()
                .Select(project => (project.Name, project.Coverage))
                .Append(("Total", report.Coverage))
        )
        {
            Row(name, [.. Wording.Statuses.Select(status => $"{counts.With(status)}"), counts.Share()], null);
        }

        foreach (var note in report.Notes())
        {
            Paragraph(note, indent: 2, Dim);
        }

        foreach (var project in report.WithMutators())
        {
            Heading($"{project.Name} ({project.File})");
            foreach (var mutator in project.WorstFirst())
            {
                Line($"  {mutator.Status.Word(), -10}  {mutator.Method}", ColorOf(mutator.Status));
                Line($"{"", 14}{mutator.Location}", Dim);
                Paragraph(mutator.Detail(), indent: 14);
            }
        }

        void Row(string name, string[] cells, string? style) =>
            Line($"  {name.PadRight(width)}{string.Concat(cells.Select(cell => cell.PadLeft(12)))}", style);
    }

    private void Heading(string title)
    {
        Line("");
        Line(title, Bold);
    }

    private void Paragraph(string text, int indent, string? style = null)
    {
        var line = new StringBuilder();
        foreach (var word in Wording.OneLine(text).Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (line.Length > 0 && line.Length + 1 + word.Length > Width)
            {
                Line(line.ToString(), style);
                line.Clear();
            }

            line.Append(' ', line.Length == 0 ? indent : 1).Append(word);
        }

        if (line.Length > 0)
        {
            Line(line.ToString(), style);
        }
    }

    private void Line(string text, string? style = null) =>
        _text.AppendLine(
            hasColor && style is not null ? $"\e[{style}m{Wording.OneLine(text)}\e[0m" : Wording.OneLine(text)
        );
}
