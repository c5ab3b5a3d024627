using System.Globalization;
using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using AuditGen.Cli.Shell;
using AuditGen.Records;

namespace AuditGen.Cli.Search.Formats;

/// <summary>
/// One HTML page that needs no other file. The records are data, which its script shows only as text,
/// and its content security policy lets nothing else run or load.
/// </summary>
internal sealed class PageFormat(TimeProvider clock) : IRecordFormat
{
    private const string DataMarker = "{{records}}";

    public void Write(IEnumerable<Match> matches, Summary summary, TextWriter output)
    {
        var parts = Resources.Text("trail.html").Split(DataMarker);
        var style = Resources.Text("trail.css");
        var script = Resources.Text("chart.js") + Resources.Text("trail.js");
        var policy = $"default-src 'none'; base-uri 'none'; style-src '{HashOf(style)}'; script-src '{HashOf(script)}'";

        // The summary has the user's own text, and goes in last, so that it is never searched for a marker.
        output.Write(
            parts[0].Replace("{{policy}}", policy).Replace("{{style}}", style).Replace("{{summary}}", Describe(summary))
        );
        foreach (var match in matches)
        {
            output.Write(RowOf(match));
            output.Write('\n');
        }

        output.Write(parts[1].Replace("{{script}}", script));
    }

    private static string HashOf(string text) =>
        "sha256-" + Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    private static string Encode(string text) => WebUtility.HtmlEncode(Printable.Text(text));

    /// <summary>The serializer's default encoder escapes all that could end the script element.</summary>
    private static string RowOf(Match match)
    {
        using var record = match.Parse();
        var row = new
        {
            Time = record.Timestamp.ToString("O", CultureInfo.InvariantCulture),
            Type = Story.Word(record.EventType),
            Source = match.File.Source is { } source ? Story.Word(source) : null,
            From = Story.From(record),
            Who = Story.Who(record),
            What = Story.What(record),
            Whom = Story.Whom(record),
            Outcome = record.IsFailure ? Envelope.Failure : Envelope.Success,
            Trouble = Story.Trouble(record),
            Changes = Story.Changes(record),
            Fields = string.Join(' ', Story.Fields(record)),
            Place = Printable.Text($"{match.File.Path}:{match.Line}"),
            Record = Printable.Text(record.Json.GetRawText()),
        };
        return JsonSerializer.Serialize(row, JsonSerializerOptions.Web);
    }

    private string Describe(Summary summary)
    {
        var filters = summary.Filters.Length == 0 ? "" : $" with {string.Join(", ", summary.Filters)}";
        var found = $"{Printable.Count(summary.Matches, "record")}{filters}.";
        var made =
            $"Searched {summary.Searched} at {clock.GetUtcNow():u}. "
            + "This page does not show that the files are intact: auditgen verify does.";
        var warnings = summary.Warnings.Select(warning => $"<p class=\"warning\">{Encode(warning)}</p>");
        return $"<p>{Encode(found)}</p><p class=\"faint\">{Encode(made)}</p>{string.Concat(warnings)}";
    }
}
