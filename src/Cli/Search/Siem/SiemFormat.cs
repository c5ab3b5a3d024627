using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using AuditGen.Cli.Search.Formats;
using AuditGen.Cli.Trail;

namespace AuditGen.Cli.Search.Siem;

/// <summary>One event of another schema for each record, a line each.</summary>
internal sealed class SiemFormat(Func<Match, TrailRecord, JsonObject> map) : IRecordFormat
{
    public void Write(IEnumerable<Match> matches, Summary summary, TextWriter output)
    {
        var line = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(line, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
        foreach (var match in matches)
        {
            using var record = match.Parse();
            map(match, record).WriteTo(json);
            json.Flush();
            JsonLinesFormat.WriteLine(line.WrittenSpan, output);
            line.ResetWrittenCount();
            json.Reset();
        }
    }
}
