using System.Globalization;
using System.Text.RegularExpressions;

namespace AuditGen.Benchmarks.BuildTime;

/// <summary>
/// Real builds of one project with and without the generator and analyzers, on warm compiler servers.
/// </summary>
internal sealed partial class CompileTime(DirectoryInfo root, CompilerServer[] servers, int rounds)
{
    private const int WarmUpRounds = 1;
    private const int ReportRounds = 3;

    public static async Task RunAsync(int rounds, Func<CompileTime, Task> measure)
    {
        var root = Directory.CreateTempSubdirectory("auditgen-build-");
        try
        {
            var compiler = await new ShopProject(
                root,
                lines: 0,
                hasMarks: false,
                hasAuditGen: false
            ).FindCompilerAsync();
            using CompilerServer first = new(compiler),
                second = new(compiler);
            await measure(new CompileTime(root, [first, second], rounds));
        }
        finally
        {
            root.Delete(recursive: true);
        }
    }

    public Task MeasureWithoutMarksAsync(int lines) => CompareAsync(lines, hasMarks: false, WarmUpRounds);

    public async Task MeasureWithMarksAsync(int lines)
    {
        var large = await CompareAsync(lines, hasMarks: true, WarmUpRounds);
        var small = await CompareAsync(lines / 10, hasMarks: true);
        Console.WriteLine(
            $"Ten times the code takes {large.With / small.With:F1} times as long, "
                + $"and {large.Without / small.Without:F1} without AuditGen"
        );

        var (ours, sdk) = await ReportAsync(lines);
        var (oursOnSmall, _) = await ReportAsync(lines / 10);
        Console.WriteLine(
            $"ReportAnalyzer: AuditGen {ours:F2} s, the SDK's analyzers {sdk:F2} s, ratio {ours / sdk:F2}"
        );
        Console.WriteLine($"Ten times the code takes AuditGen's own part {ours / oursOnSmall:F1} times as long");
    }

    private static double Total(string report, string assembly) =>
        AssemblyTotal()
            .Matches(report)
            .Where(total => total.Groups["assembly"].Value.Contains(assembly, StringComparison.Ordinal))
            .Sum(total => double.Parse(total.Groups["seconds"].Value, CultureInfo.InvariantCulture));

    [GeneratedRegex(@"(?<seconds>\d+\.\d+) +<?\d+ +(?<assembly>[\w.]+), Version=")]
    private static partial Regex AssemblyTotal();

    /// <summary>
    /// A shared machine's speed drifts by more than the difference to be measured. So the two builds run at the same
    /// time, each on a server of its own, and their processor times are compared. They swap servers each round.
    /// </summary>
    private async Task<(double With, double Without)> CompareAsync(int lines, bool hasMarks, int warmUpRounds = 0)
    {
        ShopProject[] projects =
        [
            new(root, lines, hasMarks, hasAuditGen: true),
            new(root, lines, hasMarks, hasAuditGen: false),
        ];
        List<(double With, double Without)> pairs = [];
        for (var round = 0; round < warmUpRounds + rounds; round++)
        {
            var builds = await Task.WhenAll(
                projects.Select((project, index) => servers[(round + index) % 2].BuildAsync(project, "-v:q"))
            );
            pairs.Add((builds[0].ProcessorSeconds, builds[1].ProcessorSeconds));
        }

        pairs.RemoveRange(0, warmUpRounds);
        var (with, without) = (pairs.Select(pair => pair.With).Median(), pairs.Select(pair => pair.Without).Median());
        Console.WriteLine(
            $"{lines:N0} lines {(hasMarks ? "with" : "without")} marks: {without:F2} s without AuditGen, {with:F2} s with, ratio {pairs.Select(pair => pair.With / pair.Without).Spread()}"
        );
        return (with, without);
    }

    private async Task<(double Ours, double Sdk)> ReportAsync(int lines)
    {
        var project = new ShopProject(root, lines, hasMarks: true, hasAuditGen: true);
        List<string> reports = [];
        while (reports.Count < ReportRounds)
        {
            reports.Add((await servers[0].BuildAsync(project, "-p:ReportAnalyzer=true", "-v:d")).Log);
        }

        return (
            reports.Select(report => Total(report, "AuditGen")).Median(),
            reports.Select(report => Total(report, "NetAnalyzers")).Median()
        );
    }
}
