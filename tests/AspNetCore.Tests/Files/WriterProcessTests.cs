using System.Diagnostics;
using System.Runtime.Versioning;

namespace AuditGen.AspNetCore.Tests.Files;

/// <summary>Runs a program that has the file and no ASP.NET Core.</summary>
public sealed class WriterProcessTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [UnixFact]
    public async Task Two_processes_that_are_killed_leave_every_record()
    {
        using var first = Start();
        using var second = Start();

        await Task.WhenAll(WriteAsync(first, 20_000), WriteAsync(second, 20_000));
        first.Kill();
        second.Kill();
        await Task.WhenAll(first.WaitForExitAsync(), second.WaitForExitAsync());

        var records = _scratch.Records;
        Assert.Equal([128 + 9, 128 + 9], [first.ExitCode, second.ExitCode]);
        Assert.Equal(40_002, records.Length);
        Assert.Equal(
            40_000,
            records.Where(record => record.Type == "COUNTED").DistinctBy(record => record["id"]).Count()
        );
    }

    [UnixFact]
    public async Task A_file_that_can_grow_no_more_is_not_torn_loses_nothing_and_resumes_when_there_is_room()
    {
        // With the signal ignored, a write past the limit is cut short and then fails, as on a full disk.
        using var writer = Start("trap '' XFSZ; ulimit -f 8;");
        var error = writer.StandardError.ReadToEndAsync();

        await WriteAsync(writer, 200);
        var kept = _scratch.Records;
        Directory.Delete(_scratch.Logs, recursive: true);
        await WriteAsync(writer, 1);
        writer.StandardInput.Close();
        await writer.WaitForExitAsync();

        var diverted = Scratch.Parse(await error);
        Assert.InRange(kept.Length, 2, 199);
        Assert.Equal(
            Enumerable.Range(0, 200).Select(number => $"{writer.Id}-{number}"),
            kept[1..].Concat(diverted).Select(record => record["id"])
        );
        Assert.Equal(["COUNTED", "AUDIT_STOPPED"], _scratch.Records.Select(record => record.Type));
    }

    [UnixFact]
    [UnsupportedOSPlatform("windows")]
    public async Task The_group_can_read_under_any_umask_in_a_new_directory_and_in_an_old_one()
    {
        var fresh = Path.Combine(_scratch.Root, "made", "here");
        Directory.CreateDirectory(
            _scratch.Logs,
            UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute
        );
        using var first = Start("umask 077;", _scratch.Logs, "--group");
        using var second = Start("umask 077;", fresh, "--group");

        first.StandardInput.Close();
        second.StandardInput.Close();
        await Task.WhenAll(first.WaitForExitAsync(), second.WaitForExitAsync());

        string[] paths =
        [
            _scratch.Logs,
            fresh,
            Path.GetDirectoryName(fresh)!,
            .. Directory.GetFiles(_scratch.Logs),
            .. Directory.GetFiles(fresh),
        ];
        Assert.Equal(
            ["750", "750", "750", "640", "640"],
            paths.Select(path => Convert.ToString((int)File.GetUnixFileMode(path), 8))
        );
    }

    private static async Task WriteAsync(Process writer, int count)
    {
        await writer.StandardInput.WriteLineAsync($"{count}");
        Assert.Equal("written", await writer.StandardOutput.ReadLineAsync());
    }

    private Process Start(string limits = "") => Start(limits, _scratch.Logs);

    private static Process Start(string limits, params string[] arguments) =>
        Process.Start(
            new ProcessStartInfo(
                "/bin/sh",
                [
                    "-c",
                    limits + " exec dotnet \"$0\" \"$@\"",
                    (string)AppContext.GetData("AuditFileWriter")!,
                    .. arguments,
                ]
            )
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,

                // Otherwise the runtime keeps its code in a file, which the limit would hit first.
                Environment = { ["DOTNET_EnableWriteXorExecute"] = "0" },
            }
        )!;
}
