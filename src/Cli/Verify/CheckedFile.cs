using AuditGen.Cli.Trail;

namespace AuditGen.Cli.Verify;

/// <summary>What is known of one file.</summary>
internal sealed class CheckedFile(TrailFile file)
{
    public TrailFile File { get; } = file;

    /// <summary>One, unless the file has none or is a copy that joins several.</summary>
    public List<CheckedChain> Chains { get; } = [];

    public LineRanges Problems { get; } = new();

    /// <summary>The lines whose hash is right and follows from the line before.</summary>
    public LineRanges Sound { get; set; } = new();

    public long UnchainedLines { get; set; }

    /// <summary>A last line that is not whole: it is being written, or the machine lost power.</summary>
    public long? TornLine { get; set; }

    /// <summary>Why no verdict can be given, such as a missing key.</summary>
    public string? Obstacle { get; set; }
}
