namespace AuditGen.Benchmarks.RunTime;

/// <summary>
/// <c>auditgen search</c> and <c>verify</c> against <c>jq</c>, as whole processes, on a small trail and a large one.
/// </summary>
internal static class TrailReading
{
    private const int Rounds = 3;
    private const string Filter = "select(.user_id == $user or any(.changes[]?; .user_id == $user))";

    private static readonly string User = TrailData.UserId(123);

    /// <param name="tool">The path of <c>AuditGen.Cli.dll</c>, built for release.</param>
    public static void Run(string tool)
    {
        foreach (var records in (int[])[100_000, 1_000_000])
        {
            var folder = Directory.CreateTempSubdirectory("auditgen-trail-");
            try
            {
                TrailData.Write(folder.FullName, records);
                Console.WriteLine($"{records:N0} records, {folder.GetFiles().Sum(file => file.Length) / 1_000_000} MB");
                Compare(tool, folder.FullName);
            }
            finally
            {
                folder.Delete(recursive: true);
            }
        }
    }

    private static void Compare(string tool, string directory)
    {
        (string Name, string Program, string[] Arguments)[] commands =
        [
            ("jq", "jq", ["-c", "--arg", "user", User, Filter, .. Directory.GetFiles(directory)]),
            ("search --user", "dotnet", [tool, "search", directory, "--user", User, "--format", "json"]),
            ("verify", "dotnet", [tool, "verify", directory]),
            ("search, no filter", "dotnet", [tool, "search", directory, "--format", "json"]),
        ];

        // The commands take turns, so that a change in the machine's speed meets them all.
        var rounds = Enumerable
            .Range(0, Rounds)
            .Select(_ => Array.ConvertAll(commands, command => TrailRun.Of(command.Program, command.Arguments)))
            .ToList();
        if (rounds.Exists(runs => runs[0].Lines == 0 || runs[0].Lines != runs[1].Lines))
        {
            throw new InvalidOperationException("jq and search found different records, so the times mean nothing.");
        }

        foreach (var (index, command) in commands.Index())
        {
            var seconds = rounds.Select(runs => runs[index].Seconds).Median();
            var speed = rounds.Select(runs => runs[0].Seconds / runs[index].Seconds).Median();
            var byProcessor = rounds.Select(runs => runs[0].ProcessorSeconds / runs[index].ProcessorSeconds).Median();
            var peak = rounds.Max(runs => runs[index].PeakMebibytes);
            Console.WriteLine(
                $"  {command.Name, -18} {seconds, 6:F2} s, {speed, 4:F1} times as fast as jq ({byProcessor:F1} "
                    + $"by processor time), peak {peak} MiB"
            );
        }
    }
}
