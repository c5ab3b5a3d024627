using System.Text;
using AuditGen.Cli.Shell;

namespace AuditGen.Cli.Search.Formats;

/// <summary>The records as they stand in their files.</summary>
internal sealed class JsonLinesFormat : IRecordFormat
{
    public void Write(IEnumerable<Match> matches, Summary summary, TextWriter output)
    {
        foreach (var match in matches)
        {
            WriteLine(match.Json.Span, output);
        }
    }

    /// <summary>
    /// In valid JSON a raw tab or carriage return is only spacing, and all else that is unprintable is in a string.
    /// </summary>
    public static void WriteLine(ReadOnlySpan<byte> json, TextWriter output)
    {
        output.Write(Printable.Text(Encoding.UTF8.GetString(json).Replace('\t', ' ').Replace('\r', ' ')));
        output.Write('\n');
    }
}
