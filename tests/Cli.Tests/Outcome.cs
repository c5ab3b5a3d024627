namespace AuditGen.Cli.Tests;

/// <summary>How a run of the tool ended.</summary>
public sealed record Outcome(int Status, string Output, string Error);
