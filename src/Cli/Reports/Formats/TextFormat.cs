using System.Text;
using AuditGen.Cli.Shell;

namespace AuditGen.Cli.Reports.Formats;

/// <summary>
/// For a terminal. Each place stands as <c>file:line</c>, which terminals and editors turn into a link.
/// </summary>
internal sealed class TextFormat(bool hasColor)
{
    private const int Width = 100;

    private readonly StringBuilder _text = new();

    public string Render(Report report)
    {
        Line(report.Title(), Style.Bold);
        Coverage(report);
        Mutators(report);
        Gaps(report);
        Inventory(report);
        BuiltInEvents(report);
        Leaks(report);
        Summary(report);
        return _text.ToString();
    }

    private static Style AlarmOf(bool isSuppressed) => ColorOf(isSuppressed ? Status.Suppressed : Status.Missing);

    private static Style ColorOf(Status status) =>
        status switch
        {
            Status.Audited => Style.Green,
            Status.Exempt => Style.Cyan,
            Status.Suppressed => Style.Yellow,
            _ => Style.Red,
        };

    private void Coverage(Report report)
    {
        Heading("Coverage");
        var rows = report.WithMutators().Select(project => (project.Name, project.Coverage)).ToList();
        var width = rows.Select(row => row.Name.Length).Append("Project".Length).Max();
        Row("Project", [.. Wording.Statuses.Select(status => status.ToString()), "Covered"], Style.Faint);
        foreach (var (name, counts) in rows.Append(("Total", report.Coverage)))
        {
            Row(name, [.. Wording.Statuses.Select(status => $"{counts.With(status)}"), counts.Share()], Style.Plain);
        }

        foreach (var note in report.Notes())
        {
            Paragraph(note, indent: 2, Style.Faint);
        }

        void Row(string name, string[] cells, Style style) =>
            Line($"  {name.PadRight(width)}{string.Concat(cells.Select(cell => cell.PadLeft(12)))}", style);
    }

    private void Mutators(Report report)
    {
        foreach (var project in report.WithMutators())
        {
            Heading($"{project.Name} ({project.File})");
            foreach (var mutator in project.WorstFirst())
            {
                Line($"  {mutator.Status.Word(), -10}  {mutator.Method}", ColorOf(mutator.Status));
                Line($"{"", 14}{mutator.Location}", Style.Faint);
                Paragraph(mutator.Detail(), indent: 14);
            }
        }
    }

    private void Gaps(Report report)
    {
        foreach (var kind in report.Gaps.GroupBy(gap => gap.Kind))
        {
            Heading(kind.Key.Title());
            foreach (var gap in kind)
            {
                Line($"  {gap.Rule}  {gap.Where()}", AlarmOf(gap.Suppressed));
                Paragraph(gap.Detail(), indent: 12);
            }
        }
    }

    private void Inventory(Report report)
    {
        Heading("Inventory");
        Paragraph(report.Events.Count == 0 ? Wording.NoEvents : "", indent: 2);
        foreach (var entry in report.Events)
        {
            Line($"  {entry.Title()}, {entry.Level}", Style.Bold);
            Paragraph($"Fields: {entry.Fields.Listed()}", indent: 4);
            Paragraph(entry.Withheld.Count > 0 ? $"Left out as secret: {entry.Withheld.Listed()}" : "", indent: 4);
            var raisers = entry.RaisedBy.Select(raiser => $"Raised by {raiser.Method} at {raiser.Location}");
            foreach (var raiser in raisers.DefaultIfEmpty($"Declared at {entry.Location} and never raised"))
            {
                Line($"    {raiser}");
            }
        }
    }

    private void BuiltInEvents(Report report)
    {
        Heading("Built-in events");
        Paragraph(report.BuiltInNote(), indent: 2, Style.Faint);
        foreach (var entry in report.BuiltInEvents)
        {
            Line($"  {entry.Name, -24}{entry.When}");
        }
    }

    private void Leaks(Report report)
    {
        Heading("Leaks");
        Paragraph(report.Leaks.Count == 0 ? Wording.NoLeaks : "", indent: 2);
        foreach (var leak in report.Leaks)
        {
            Line($"  {leak.Path()}", AlarmOf(leak.Suppressed));
            Line($"    from {leak.Source}");
            Line($"    to   {leak.Location}");
        }
    }

    // Last, because the end of a long report is what stays on the screen.
    private void Summary(Report report)
    {
        var share = report.Coverage.Total > 0 ? $" Coverage: {report.Coverage.Share()}." : "";
        Heading(report.Coverage.Summary() + share);
        foreach (var (title, count) in report.Tallies())
        {
            Line($"{count, 6}  {title}", count > 0 ? ColorOf(Status.Missing) : Style.Faint);
        }
    }

    private void Heading(string title)
    {
        Line("");
        Line(title, Style.Bold);
    }

    private void Paragraph(string text, int indent, Style style = Style.Plain)
    {
        foreach (var line in Layout.Wrap(Wording.OneLine(text), Width - indent))
        {
            Line(new string(' ', indent) + line, style);
        }
    }

    private void Line(string text, Style style = Style.Plain) =>
        _text.AppendLine(Layout.Paint(Wording.OneLine(text), style, hasColor));
}
