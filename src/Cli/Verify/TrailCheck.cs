using AuditGen.Cli.Shell;
using AuditGen.Cli.Trail;
using AuditGen.Files.Chain;

namespace AuditGen.Cli.Verify;

/// <summary>Checks each file, and then what the files and the checkpoints say of one another.</summary>
internal sealed record TrailCheck(IReadOnlyList<CheckedFile> Files, AbsentFiles Absent)
{
    public bool HasProblems => Absent.Removed.Count > 0 || Files.Any(file => !file.Problems.IsEmpty);

    public int UncheckedFiles => Files.Count(file => file.Obstacle is not null);

    /// <summary>A trail that was wiped must not pass.</summary>
    public bool IsEmpty => Files.All(file => file.Chains.Count == 0 && file.UnchainedLines == 0);

    public static TrailCheck Run(
        List<TrailFile> files,
        IEnumerable<Checkpoint> checkpoints,
        Policy policy,
        Progress progress
    )
    {
        var checkedFiles = files.ConvertAll(file => FileCheck.Run(file, policy, progress));
        var check = new TrailCheck(checkedFiles, new AbsentFiles(checkedFiles, policy));
        var logged = checkpoints.Select(checkpoint => new Claim(checkpoint, By: null));
        check.CheckClaims(checkedFiles.SelectMany(Claim.In).Concat(logged));
        check.Absent.AddSkippedNumbers();
        return check;
    }

    private void CheckClaims(IEnumerable<Claim> all)
    {
        var copies = Files
            .SelectMany(file => file.Chains, (file, chain) => (File: file, Chain: chain))
            .ToLookup(copy => copy.Chain.Start?.Id);
        foreach (var group in all.GroupBy(claim => claim.Checkpoint.ChainId))
        {
            var claims = group.ToList();
            if (!copies.Contains(group.Key))
            {
                Absent.Add(claims);
            }

            foreach (var (file, chain) in copies[group.Key])
            {
                VouchedLines.Check(file, chain, claims);
            }
        }
    }
}
