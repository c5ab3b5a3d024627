using System.Globalization;
using AuditGen.Cli.Shell;
using AuditGen.Cli.Trail;
using AuditGen.Records;

namespace AuditGen.Cli.Search.Formats;

/// <summary>RFC 4180, with the same columns whatever was found.</summary>
/// <param name="hasByteOrderMark">
/// Excel needs it to read a file as UTF-8, and a program at the end of a pipe trips on it.
/// </param>
internal sealed class CsvFormat(bool hasByteOrderMark) : IRecordFormat
{
    private const string FormulaStarts = "=+-@＝＋－＠";

    private static readonly string[] Members =
    [
        Envelope.Timestamp,
        Envelope.EventType,
        Envelope.Action,
        Envelope.Outcome,
        Envelope.FailureReason,
        Envelope.ActorId,
        Envelope.ImpersonatorId,
        Names.UserId,
        Envelope.IpAddress,
        Envelope.SessionIdHash,
        Envelope.TenantId,
        Envelope.UserAgent,
        Envelope.RequestMethod,
        Envelope.RequestUri,
        Envelope.Operation,
        Envelope.TraceId,
        Envelope.Level,
    ];

    private static readonly HashSet<string> NotFields =
    [
        .. Members,
        Envelope.Changes,
        Envelope.ChainStart,
        Envelope.ChainSeq,
        Envelope.ChainHash,
    ];

    public void Write(IEnumerable<Match> matches, Summary summary, TextWriter output)
    {
        output.Write(hasByteOrderMark ? "\uFEFF" : "");
        WriteRow([.. Members, Envelope.Changes, "fields", "file", "line"], output);
        foreach (var match in matches)
        {
            using var record = match.Parse();
            WriteRow(Cells(match, record).Select(Quote), output);
        }
    }

    private static void WriteRow(IEnumerable<string> cells, TextWriter output) =>
        output.Write(string.Join(',', cells) + "\r\n");

    private static string?[] Cells(Match match, TrailRecord record) =>
        [
            .. Members.Select(name => record[name]),
            string.Join("; ", Story.Changes(record)),
            FieldsAsJson(record),
            match.File.Path,
            match.Line.ToString(CultureInfo.InvariantCulture),
        ];

    private static string? FieldsAsJson(TrailRecord record)
    {
        var fields = record.Json.EnumerateObject().Where(member => !NotFields.Contains(member.Name)).ToList();
        return fields.Count == 0 ? null : $"{{{string.Join(',', fields)}}}";
    }

    /// <summary>
    /// Every cell is quoted, since a spreadsheet may split at semicolons too. An apostrophe keeps a formula text.
    /// </summary>
    private static string Quote(string? value)
    {
        if (string.IsNullOrEmpty(value))
        {
            return "";
        }

        var text = Printable.Text(value);
        var isFormula = text.TrimStart() is [var first, ..] && FormulaStarts.Contains(first);
        return $"\"{(isFormula ? "'" : "")}{text.Replace("\"", "\"\"")}\"";
    }
}
