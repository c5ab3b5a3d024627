using System.Net;
using AuditGen.Cli.Shell;

namespace AuditGen.Cli.Reports.Formats;

/// <summary>One page that loads nothing and runs nothing: its chart and its filter are CSS.</summary>
internal static class HtmlFormat
{
    public static string Render(Report report) =>
        $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>{Text(report.Title())}</title>
            <style>
            {Resources.Text("report.css")}</style>
            </head>
            <body>
            <header>
            <h1>{Text(report.Title())}</h1>
            {Navigation(report)}
            </header>
            <main>
            {Section("coverage", "Coverage", Coverage(report))}
            {Section("gaps", Wording.GapsTitle, Gaps(report))}
            {Section("changes", "Role and password changes", Changes(report))}
            {Section("inventory", "Inventory of events", Inventory(report))}
            {Section("leaks", "Leaks", Leaks(report))}
            </main>
            </body>
            </html>

            """.ReplaceLineEndings("\n");

    private static string Section(string id, string title, string content) =>
        $"<section id=\"{id}\">\n<h2>{title}</h2>\n{content}\n</section>";

    private static string Alarm(int count) => count > 0 ? " class=\"alarm\"" : "";

    private static string Navigation(Report report) =>
        $"""
            <nav><a href="#gaps">Gaps <b{Alarm(report.Gaps.Count)}>{report.Gaps.Count}</b></a>
            <a href="#changes">Changes <b>{report.Coverage.Total}</b></a>
            <a href="#inventory">Events <b>{report.Events.Count + report.BuiltInEvents.Count}</b></a>
            <a href="#leaks">Leaks <b{Alarm(report.Leaks.Count)}>{report.Leaks.Count}</b></a></nav>
            """;

    private static string Coverage(Report report)
    {
        var share = report.Coverage.Total > 0 ? $"<strong>{report.Coverage.Share()}</strong> " : "";
        var tallies = Each(report.Tallies(), tally =>
            $"<div{Alarm(tally.Count)}><dt>{tally.Title}</dt><dd>{tally.Count}</dd></div>"
        );
        return $"""
            <p class="headline">{share}<span>{report.Coverage.Summary()}</span></p>
            <dl class="tallies">
            {tallies}
            </dl>
            {(report.Coverage.Total > 0 ? Chart(report) : "")}
            {Each(report.Notes(), Note)}
            """;
    }

    private static string Chart(Report report)
    {
        var rows = Each(report.WithMutators(), ChartRow);
        var legend = Each(Wording.Statuses, status => $"<span class=\"{status.Word()}\">{status.Word()}</span>");
        return $"<div class=\"chart\">\n{rows}\n</div>\n<p class=\"legend\">{legend}</p>";
    }

    private static string ChartRow(ProjectEntry project) =>
        $"<div class=\"row\"><span>{Text(project.Name)}</span>"
        + $"{Bar(project.Coverage)}<b>{project.Coverage.Share()}</b></div>";

    private static string Gaps(Report report) =>
        report.Gaps.Count == 0
            ? Note(Wording.NoGaps)
            : Each(report.Gaps.GroupBy(gap => gap.Kind), kind => List(kind.Key.Title(), Each(kind, Gap)));

    private static string Gap(Gap gap) =>
        $"""
            <li class="{(gap.Suppressed ? "suppressed" : "missing")}"><span class="badge">{gap.Rule}</span>
            <div><p>{Text(gap.Detail())}</p>{Where(gap.Where())}</div></li>
            """;

    private static string Changes(Report report)
    {
        var worstFirst = report.WithMutators().OrderBy(project => project.Mutators.Min(mutator => mutator.Status));
        var lists = Each(worstFirst, project => List(project.Name, Each(project.WorstFirst(), Mutator)));
        return $"{Filter(report.Coverage)}\n{lists}";
    }

    private static string Inventory(Report report)
    {
        var builtIn = report.BuiltInEvents.Select(entry => new[] { $"<b>{entry.Name}</b>", Text(entry.When) });
        string[] headings = ["Event", "Level", "Fields", "Left out as secret", "Raised by"];
        return $"""
            {Table(headings, report.Events.Select(Event)) ?? Note(Wording.NoEvents)}
            <h3>Built-in events</h3>
            {Note(report.BuiltInNote())}
            {Table(["Event", "Written when"], builtIn)}
            """;
    }

    private static string Leaks(Report report)
    {
        var rows = report.Leaks.Select(leak =>
            new[] { $"<b>{Text(leak.Path())}</b>", Where(leak.Source), Where(leak.Location) }
        );
        return Table(["From source to sink", "Source", "Sink"], rows) ?? Note(Wording.NoLeaks);
    }

    private static string Bar(Counts counts)
    {
        var parts = Wording.Statuses.Where(status => counts.With(status) > 0).ToList();
        var label = parts.Select(status => $"{counts.With(status)} {status.Word()}").Listed();
        var segments = Each(parts, status =>
            $"<i class=\"{status.Word()}\" style=\"flex-grow:{counts.With(status)}\" "
            + $"title=\"{status.Word()}\">{counts.With(status)}</i>"
        );
        return $"<div class=\"bar\" role=\"img\" aria-label=\"{label}\">{segments}</div>";
    }

    private static string Filter(Counts counts) =>
        counts.Total == 0
            ? Note("None was found.")
            : $"""
                <fieldset>
                <legend>Show by status</legend>
                <label><input type="radio" name="status" value="all" checked>all <b>{counts.Total}</b></label>
                {Each(Wording.Statuses.Reverse(), status => Choice(status, counts.With(status)))}
                </fieldset>
                """;

    private static string Choice(Status status, int count)
    {
        var disabled = count == 0 ? " disabled" : "";
        var input = $"<input type=\"radio\" name=\"status\" value=\"{status.Word()}\"{disabled}>";
        return $"<label>{input}{status.Word()} <b>{count}</b></label>";
    }

    private static string List(string title, string items) =>
        $"<article>\n<h3>{Text(title)}</h3>\n<ul>\n{items}\n</ul>\n</article>";

    private static string Mutator(MutatorEntry mutator) =>
        $"""
            <li class="{mutator.Status.Word()}"><span class="badge">{mutator.Status.Word()}</span>
            <div><b>{Text(mutator.Method)}</b> {Where(mutator.Location)}<p>{Text(mutator.Detail())}</p></div></li>
            """;

    private static string[] Event(EventEntry entry) =>
        [
            $"<b>{Text(entry.Title())}</b>",
            entry.Level,
            entry.Fields.Select(Code).Listed(),
            entry.Withheld.Select(Code).Listed(),
            entry.RaisedBy.Count == 0
                ? $"never raised {Where(entry.Location)}"
                : Each(entry.RaisedBy, raiser => $"<div>{Text(raiser.Method)} {Where(raiser.Location)}</div>"),
        ];

    /// <summary>Null without rows. On a phone each row becomes a card, whose cells carry their column's name.</summary>
    private static string? Table(string[] headings, IEnumerable<string[]> rows)
    {
        var head = string.Concat(headings.Select(heading => $"<th>{heading}</th>"));
        var body = Each(rows, cells => $"<tr>{string.Concat(cells.Zip(headings, Cell))}</tr>");
        return body.Length == 0
            ? null
            : $"<table>\n<thead><tr>{head}</tr></thead>\n<tbody>\n{body}\n</tbody>\n</table>";

        static string Cell(string html, string heading) => $"<td data-name=\"{heading}\">{html}</td>";
    }

    private static string Each<T>(IEnumerable<T> items, Func<T, string> html) => string.Join('\n', items.Select(html));

    private static string Note(string text) => $"<p class=\"note\">{Text(text)}</p>";

    private static string Where(Place place) => Where(place.ToString());

    private static string Where(string place) => $"<code class=\"place\">{Text(place)}</code>";

    private static string Code(string text) => $"<code>{Text(text)}</code>";

    private static string Text(string text) => WebUtility.HtmlEncode(Wording.OneLine(text));
}
