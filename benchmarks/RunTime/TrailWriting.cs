using System.Diagnostics;

namespace AuditGen.Benchmarks.RunTime;

/// <summary>
/// The file benchmarks in short turns against Serilog, for a machine whose speed drifts between longer runs.
/// </summary>
internal static class TrailWriting
{
    private const int WarmUpRounds = 15;
    private const int Rounds = 41;

    public static void Run()
    {
        foreach (var threads in (int[])[1, 8])
        {
            var files = new FileBenchmarks { Threads = threads };
            Compare($"{threads} threads, chained", files, files.Open, files.AuditGenFile);
            Compare($"{threads} threads, keyed", files, files.OpenKeyed, files.AuditGenKeyedFile);
        }
    }

    private static void Compare(string name, FileBenchmarks files, Action open, Action write)
    {
        open();
        var rounds = Enumerable
            .Range(0, WarmUpRounds + Rounds)
            .Select(_ => (Own: Measure(write), Serilog: Measure(files.SerilogFile)))
            .ToList()[WarmUpRounds..];
        files.Close();

        var byClock = rounds.Select(round => round.Serilog.Clock / round.Own.Clock).Spread();
        var byProcessor = rounds.Select(round => round.Serilog.Processor / round.Own.Processor).Spread();
        Console.WriteLine($"{name}: Serilog takes {byClock} times as long, and {byProcessor} times the processor time");
    }

    private static (TimeSpan Clock, TimeSpan Processor) Measure(Action write)
    {
        var processorBefore = Environment.CpuUsage.TotalTime;
        var started = Stopwatch.GetTimestamp();
        write();
        return (Stopwatch.GetElapsedTime(started), Environment.CpuUsage.TotalTime - processorBefore);
    }
}
