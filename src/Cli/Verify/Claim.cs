using AuditGen.Cli.Trail;
using AuditGen.Files.Chain;

namespace AuditGen.Cli.Verify;

/// <summary>A checkpoint, and who gives it.</summary>
/// <param name="Checkpoint">What is claimed.</param>
/// <param name="By">The file whose first line has it, or null for the application's log.</param>
/// <param name="IsLastWord">The process went on to another file at this line.</param>
internal sealed record Claim(Checkpoint Checkpoint, TrailFile? By, bool IsLastWord = false)
{
    public string Witness => By is null ? "a checkpoint" : Path.GetFileName(By.Path);

    public static IEnumerable<Claim> In(CheckedFile file) =>
        file.Chains.Where(chain => chain.IsStartCredible).SelectMany(chain => In(chain.Start, file.File));

    private static IEnumerable<Claim> In(ChainStart? start, TrailFile file)
    {
        var claims = (start?.Neighbours ?? []).Select(neighbour => new Claim(neighbour, file));
        return start?.Continues is { } last ? claims.Prepend(new Claim(last, file, IsLastWord: true)) : claims;
    }
}
