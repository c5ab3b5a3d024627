using AuditGen.Cli.Shell;
using AuditGen.Files;

namespace AuditGen.Cli.Verify;

/// <summary>Judges the files that are known to have existed, and that were not found.</summary>
internal sealed class AbsentFiles(IReadOnlyList<CheckedFile> files, Policy policy)
{
    private readonly DateOnly _newestDay = files.Max(file => file.File.Day) ?? policy.Today;
    private readonly ILookup<(string Directory, string Name), CheckedFile> _byPlace = files.ToLookup(file =>
        (file.File.Directory, file.File.Name)
    );

    /// <summary>The files that should be there, each with what shows that it was.</summary>
    public List<(string Path, string Evidence)> Removed { get; } = [];

    /// <summary>How many are absent as the operator allows.</summary>
    public int Expired { get; private set; }

    /// <summary>How many belong in a directory that was not asked about.</summary>
    public int NotAskedFor { get; private set; }

    /// <summary>Takes all the claims about a chain that no file holds.</summary>
    public void Add(List<Claim> claims)
    {
        var claim = claims.MaxBy(claim => (claim.Checkpoint.Seq, claim.By is not null))!;
        var name = claim.Checkpoint.File;
        var evidence = $"{claim.Witness} saw {Printable.Count(claim.Checkpoint.Seq, "chained record")} in it";
        var directory = claims.Select(claim => claim.By?.Directory).OfType<string>().FirstOrDefault();
        var namesake = directory is null ? null : _byPlace[(directory, name)].FirstOrDefault();
        if (namesake is null || !ExplainsAbsence(namesake, evidence))
        {
            Judge(directory ?? "", name, evidence, isAskedFor: namesake is not null || claims.Exists(IsAskedFor));
        }
    }

    /// <summary>
    /// Processes that start together find each other's files still empty, and vouch for nothing.
    /// But each takes the day's first free number, so the one before its own was taken.
    /// </summary>
    public void AddSkippedNumbers()
    {
        foreach (var directory in files.GroupBy(file => file.File.Directory))
        {
            var accountedFor = directory.SelectMany(NamesKnownTo).ToHashSet();
            foreach (var file in directory)
            {
                var name = file.Chains.FirstOrDefault()?.Start?.File;
                if (name is not null && FileNames.Before(name) is { } earlier && accountedFor.Add(earlier))
                {
                    Judge(directory.Key, earlier, $"{name} was numbered after it", file.File.IsFromDirectory);
                }
            }
        }
    }

    /// <summary>Its own, those that its lines were written under, and those that it vouches for.</summary>
    private static IEnumerable<string?> NamesKnownTo(CheckedFile file) =>
        [
            file.File.Name,
            .. file.Chains.Select(chain => chain.Start?.File),
            .. Claim.In(file).Select(claim => claim.Checkpoint.File),
        ];

    /// <summary>Whether the file of that name is the chain that is looked for, in a state that hides it.</summary>
    private static bool ExplainsAbsence(CheckedFile namesake, string evidence)
    {
        if (namesake.Chains.Count > 0)
        {
            return namesake.Chains[0].Start is null;
        }

        if (namesake.Obstacle is null && namesake.Problems.IsEmpty)
        {
            var what = namesake.UnchainedLines > 0 ? "the chain was stripped" : "the file was emptied";
            namesake.Problems.Add(1, $"{what}: {evidence}");
        }

        return true;
    }

    private bool IsAskedFor(Claim claim) => claim.By?.IsFromDirectory ?? files.All(file => file.File.IsFromDirectory);

    private void Judge(string directory, string name, string evidence, bool isAskedFor)
    {
        if (FileNames.DayOf(name) is { } day && policy.MayBeAbsent(day, _newestDay))
        {
            Expired++;
        }
        else if (isAskedFor)
        {
            Removed.Add((Path.Combine(directory, name), evidence));
        }
        else
        {
            NotAskedFor++;
        }
    }
}
