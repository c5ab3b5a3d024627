using AuditGen.Files;

namespace AuditGen.Cli.Trail;

/// <param name="Path">As the user would write it.</param>
/// <param name="IsFromDirectory">False for a file that the user named: its neighbours were then not asked for.</param>
internal sealed record TrailFile(string Path, bool IsFromDirectory)
{
    public const string StandardInput = "-";

    private const string GzipSuffix = ".gz";

    /// <summary>Tells the file's directory from the others that are read with it. Null if there is only one.</summary>
    public string? Source { get; init; }

    public string Directory => System.IO.Path.GetDirectoryName(Path) ?? "";

    /// <summary>The name that it had before it was compressed.</summary>
    public string Name =>
        System.IO.Path.GetFileName(
            Path.EndsWith(GzipSuffix, StringComparison.Ordinal) ? Path[..^GzipSuffix.Length] : Path
        );

    /// <summary>Null if it has been renamed.</summary>
    public DateOnly? Day => FileNames.DayOf(Name);

    public long Size => new FileInfo(Path) is { Exists: true } file ? file.Length : 0;
}
