using AuditGen.Cli.Shell;
using AuditGen.Cli.Trail;
using AuditGen.Files;
using AuditGen.Files.Chain;

namespace AuditGen.Cli.Verify;

/// <summary>Checks each file, and then what the files and the checkpoints say of one another.</summary>
internal sealed class TrailCheck
{
    private readonly Policy _policy;
    private readonly DateOnly _newestDay;
    private readonly ILookup<string, CheckedFile> _byName;

    private TrailCheck(List<CheckedFile> files, Policy policy)
    {
        Files = files;
        _policy = policy;
        _newestDay = files.Max(file => file.File.Day) ?? policy.Today;
        _byName = files.ToLookup(file => file.File.Name);
    }

    public IReadOnlyList<CheckedFile> Files { get; }

    /// <summary>For each file that should be there and is not, the claim that goes furthest.</summary>
    public List<Claim> Removed { get; } = [];

    /// <summary>How many files are vouched for and absent, as the operator allows.</summary>
    public int Expired { get; private set; }

    /// <summary>How many files are vouched for, in a directory that was not asked about.</summary>
    public int NotAskedFor { get; private set; }

    public bool HasProblems => Removed.Count > 0 || Files.Any(file => !file.Problems.IsEmpty);

    public bool IsIncomplete => Files.Any(file => file.Obstacle is not null);

    public static TrailCheck Run(
        List<TrailFile> files,
        IEnumerable<Checkpoint> checkpoints,
        Policy policy,
        Progress progress
    )
    {
        var check = new TrailCheck(files.ConvertAll(file => FileCheck.Run(file, policy, progress)), policy);
        check.CheckClaims(
            check.Files.SelectMany(Claim.In).Concat(checkpoints.Select(seen => new Claim(seen, By: null)))
        );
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
                CheckAbsence(claims);
            }

            foreach (var (file, chain) in copies[group.Key])
            {
                VouchedLines.Check(file, chain, claims);
            }
        }
    }

    private void CheckAbsence(List<Claim> claims)
    {
        var claim = claims.MaxBy(claim => (claim.Checkpoint.Seq, claim.By is not null))!;
        var namesake = _byName[claim.Checkpoint.File].FirstOrDefault(file => IsBeside(file, claims));
        if (namesake is not null && ExplainsAbsence(namesake, claim))
        {
            return;
        }

        if (FileNames.DayOf(claim.Checkpoint.File) is { } day && _policy.MayBeAbsent(day, _newestDay))
        {
            Expired++;
        }
        else if (namesake is not null || claims.Exists(IsAskedFor))
        {
            Removed.Add(claim);
        }
        else
        {
            NotAskedFor++;
        }
    }

    private static bool IsBeside(CheckedFile file, List<Claim> claims) =>
        claims.Exists(claim => claim.By?.Directory == file.File.Directory);

    /// <summary>Whether the file of that name is the chain that is looked for, in a state that hides it.</summary>
    private static bool ExplainsAbsence(CheckedFile namesake, Claim claim)
    {
        if (namesake.Chains.Count > 0)
        {
            return namesake.Chains[0].Start is null;
        }

        if (namesake.Obstacle is null && namesake.Problems.IsEmpty)
        {
            var what = namesake.UnchainedLines > 0 ? "the chain was stripped" : "the file was emptied";
            namesake.Problems.Add(
                1,
                $"{what}: {claim.Witness} saw {Printable.Count(claim.Checkpoint.Seq, "chained record")} in it"
            );
        }

        return true;
    }

    private bool IsAskedFor(Claim claim) => claim.By?.IsFromDirectory ?? Files.All(file => file.File.IsFromDirectory);
}
