using System.Diagnostics;
using System.Globalization;

namespace AuditGen.Benchmarks.RunTime;

/// <summary>What one run of a program cost, start-up included. It needs Linux.</summary>
internal sealed record TrailRun(double Seconds, double ProcessorSeconds, long PeakMebibytes, long Lines)
{
    private const double TicksPerSecond = 100;

    public static TrailRun Of(string program, params string[] arguments)
    {
        var processorBefore = ChildProcessorSeconds();
        var watch = Stopwatch.StartNew();
        using var process = Process.Start(
            new ProcessStartInfo(program, arguments)
            {
                RedirectStandardOutput = true,
                Environment = { ["AuditGen__File__Key"] = TrailData.Key },
            }
        )!;
        var lines = Task.Run(() => CountLines(process.StandardOutput.BaseStream));
        var peak = 0L;
        while (!process.WaitForExit(milliseconds: 10))
        {
            peak = Math.Max(peak, PeakOf(process));
        }

        var seconds = watch.Elapsed.TotalSeconds;
        return process.ExitCode == 0
            ? new TrailRun(seconds, ChildProcessorSeconds() - processorBefore, peak / 1024 / 1024, lines.Result)
            : throw new InvalidOperationException(
                $"{program} {string.Join(' ', arguments)} exited with {process.ExitCode}."
            );
    }

    private static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It has just ended.
            return 0;
        }
    }

    private static long CountLines(Stream output)
    {
        var buffer = new byte[64 * 1024];
        var lines = 0L;
        while (output.Read(buffer) is var count and > 0)
        {
            lines += buffer.AsSpan(0, count).Count((byte)'\n');
        }

        return lines;
    }

    /// <summary>The fields cutime and cstime: a process that has ended can no longer be asked.</summary>
    private static double ChildProcessorSeconds()
    {
        var afterName = File.ReadAllText("/proc/self/stat").Split(") ")[^1].Split(' ');
        return afterName[13..15].Sum(ticks => long.Parse(ticks, CultureInfo.InvariantCulture)) / TicksPerSecond;
    }
}
