using System.Net;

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
            <title>Audit report for {Text(report.Name)}</title>
            <style>
            {Style()}</style>
            </head>
            <body>
            <header>
            <h1>Audit report for {Text(report.Name)}</h1>
            <nav><a href="#changes">Changes <b>{report.Coverage.Total}</b></a>
            <a href="#inventory">Events <b>{report.Events.Count}</b></a>
            <a href="#leaks">Leaks <b{(
                report.Leaks.Count > 0 ? " class=\"alarm\"" : ""
            )}>{report.Leaks.Count}</b></a></nav>
            </header>
            <main>
            <section id="coverage">
            <h2>Coverage by project</h2>
            <p class="headline">{(
                report.Coverage.Total > 0 ? $"<strong>{report.Coverage.Share()}</strong> " : ""
            )}<span>{report.Coverage.Summary()}</span></p>
            {Chart(report)}
            {Each(report.Notes(), Note)}
            </section>
            <section id="changes">
            <h2>Role and password changes</h2>
            {Filter(report.Coverage)}
            {Each(report.WithMutators().OrderBy(project => project.Mutators.Min(mutator => mutator.Status)), Project)}
            </section>
            <section id="inventory">
            <h2>Inventory of events</h2>
            {Table(
                ["Event", "Level", "Fields", "Left out as secret", "Raised by"],
                report.Events.Select(Event),
                Wording.NoEvents
            )}
            {Each(report.InventoryNotes(), Note)}
            </section>
            <section id="leaks">
            <h2>Leaks</h2>
            {Table(
                ["From source to sink", "Source", "Sink"],
                report.Leaks.Select(leak =>
                    new[] { $"<b>{Text(leak.Path())}</b>", Where(leak.Source), Where(leak.Location) }
                ),
                Wording.NoLeaks
            )}
            </section>
            </main>
            </body>
            </html>

            """.ReplaceLineEndings(
            "\n"
        );

    private static string Style()
    {
        using var reader = new StreamReader(typeof(HtmlFormat).Assembly.GetManifestResourceStream("report.css")!);
        return reader.ReadToEnd();
    }

    private static string Chart(Report report) =>
        report.Coverage.Total == 0
            ? ""
            : $"""
                <div class="chart">
                {Each(report.WithMutators(), project =>
                    $"<div class=\"row\"><span>{Text(project.Name)}</span>{Bar(project.Coverage)}<b>{project.Coverage.Share()}</b></div>"
                )}
                </div>
                <p class="legend">{Each(Wording.Statuses, status =>
                    $"<span class=\"{status.Word()}\">{status.Word()}</span>"
                )}</p>
                """;

    private static string Bar(Counts counts)
    {
        var parts = Wording.Statuses.Where(status => counts.With(status) > 0).ToList();
        var label = parts.Select(status => $"{counts.With(status)} {status.Word()}").Listed();
        var segments = Each(parts, status =>
            $"<i class=\"{status.Word()}\" style=\"flex-grow:{counts.With(status)}\" title=\"{status.Word()}\">{counts.With(status)}</i>"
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

    private static string Choice(Status status, int count) =>
        $"""<label><input type="radio" name="status" value="{status.Word()}"{(count == 0 ? " disabled" : "")}>{status.Word()} <b>{count}</b></label>""";

    private static string Project(ProjectEntry project) =>
        $"""
            <article>
            <h3>{Text(project.Name)}</h3>
            <ul>
            {Each(project.WorstFirst(), Mutator)}
            </ul>
            </article>
            """;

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

    // On a phone each row becomes a card, whose cells carry their column's name.
    private static string Table(string[] headings, IEnumerable<string[]> rows, string none) =>
        Each(rows, cells =>
            $"<tr>{string.Concat(cells.Select((cell, index) => $"<td data-name=\"{headings[index]}\">{cell}</td>"))}</tr>"
        )
            is [_, ..] body
            ? $"<table>\n<thead><tr>{string.Concat(headings.Select(heading => $"<th>{heading}</th>"))}</tr></thead>\n<tbody>\n{body}\n</tbody>\n</table>"
            : Note(none);

    private static string Each<T>(IEnumerable<T> items, Func<T, string> html) => string.Join('\n', items.Select(html));

    private static string Note(string text) => $"<p class=\"note\">{Text(text)}</p>";

    private static string Where(Place place) => $"<code class=\"place\">{Text(place.ToString())}</code>";

    private static string Code(string text) => $"<code>{Text(text)}</code>";

    private static string Text(string text) => WebUtility.HtmlEncode(Wording.OneLine(text));
}
