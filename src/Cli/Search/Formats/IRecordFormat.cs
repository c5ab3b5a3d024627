using AuditGen.Cli.Trail;

namespace AuditGen.Cli.Search.Formats;

internal interface IRecordFormat
{
    /// <summary>Sees each match, in no order, before any is written.</summary>
    void Survey(Match match, TrailRecord record) { }

    void Write(IEnumerable<Match> matches, Summary summary, TextWriter output);
}
