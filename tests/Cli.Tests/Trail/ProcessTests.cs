using System.Diagnostics;
using AuditGen.Cli.Tests.Trail.Support;

namespace AuditGen.Cli.Tests.Trail;

/// <summary>What only real processes show.</summary>
public sealed class ProcessTests : TrailTest
{
    private const string RunKeyed = $"export {KeyVariable}={Key}; exec dotnet \"$0\" \"$1\"";

    private static readonly string Writer = (string)AppContext.GetData("AuditFileWriter")!;
    private static readonly string Cli = typeof(Shell.Tool).Assembly.Location;

    [UnixFact]
    public async Task The_chain_holds_through_a_kill_in_mid_burst_and_a_disk_that_fills()
    {
        Tool.Clock = TimeProvider.System;
        Tool.Variables[KeyVariable] = Key;
        using var killed = Start(RunKeyed, Writer, Logs);

        // With the signal ignored, a write past the limit is cut short and then fails, as on a full disk.
        using var starved = Start("trap '' XFSZ; ulimit -f 8; " + RunKeyed, Writer, Logs);
        var diverted = starved.StandardError.ReadToEndAsync();

        await killed.StandardInput.WriteLineAsync("1000\n100000");
        await killed.StandardOutput.ReadLineAsync();
        killed.Kill();
        await starved.StandardInput.WriteLineAsync("100");
        starved.StandardInput.Close();
        await Task.WhenAll(killed.WaitForExitAsync(), starved.WaitForExitAsync());

        Assert.Contains("COUNTED", await diverted, StringComparison.Ordinal);
        AssertSays(await VerifyAsync(), 0, "open", "Intact");
    }

    [UnixFact]
    public async Task A_closed_pipe_ends_a_search_quietly()
    {
        Given(Today, [.. Enumerable.Repeat(RecordLine.Of(Noon, "DONE"), 5000)]);
        using var search = Start("exec dotnet \"$0\" search \"$1\" --format json", Cli, Logs);

        await search.StandardOutput.ReadLineAsync();
        search.StandardOutput.Close();
        await search.WaitForExitAsync();

        Assert.Equal((0, ""), (search.ExitCode, await search.StandardError.ReadToEndAsync()));
    }

    [UnixFact]
    public async Task The_readers_run_where_the_compiler_is_not_installed()
    {
        var directory = Path.GetDirectoryName(Cli)!;
        Directory.CreateDirectory(Root["tool"]);
        Array.ForEach(["AuditGen.Cli.dll", "AuditGen.Cli.runtimeconfig.json", "System.CommandLine.dll"], name =>
            File.Copy(Path.Combine(directory, name), Root[$"tool/{name}"])
        );

        using var both = Start(
            "dotnet \"$0\" search \"$1\" && dotnet \"$0\" verify \"$1\"",
            Root["tool/AuditGen.Cli.dll"],
            OldTrail
        );
        var (output, error) = (await both.StandardOutput.ReadToEndAsync(), await both.StandardError.ReadToEndAsync());
        await both.WaitForExitAsync();

        AssertSays(new Outcome(both.ExitCode, output, error), 0, "PASSWORD_CHANGED", "unchained");
    }

    private static Process Start(string script, params string[] arguments) =>
        Process.Start(
            new ProcessStartInfo("/bin/sh", ["-c", script, .. arguments])
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,

                // Otherwise the runtime keeps its code in a file, which the limit would hit first.
                Environment = { ["DOTNET_EnableWriteXorExecute"] = "0" },
            }
        )!;
}
