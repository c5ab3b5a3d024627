using AuditGen.Cli.Shell;

namespace AuditGen.Cli.Search.Formats;

/// <summary>What was asked, what was read and what could not be.</summary>
internal sealed record Summary(string[] Filters, int Files, long Records, long Matches, string[] Warnings)
{
    /// <summary>Such as "2,000 records in 1 file".</summary>
    public string Searched => $"{Printable.Count(Records, "record")} in {Printable.Count(Files, "file")}";
}
