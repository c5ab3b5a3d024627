namespace AuditGen.Cli.Search.Formats;

/// <summary>What was asked, what was read and what could not be.</summary>
internal sealed record Summary(string[] Filters, int Files, long Records, long Matches, string[] Warnings);
