using AuditGen.Cli.Trail;

namespace AuditGen.Cli.Search;

/// <summary>A record that was found, and where.</summary>
/// <param name="File">Its file.</param>
/// <param name="Line">Its line's number.</param>
/// <param name="Json">Its line, valid until the next match is read.</param>
internal readonly record struct Match(TrailFile File, long Line, ReadOnlyMemory<byte> Json)
{
    public TrailRecord Parse() => TrailRecord.TryParse(Json)!;
}
