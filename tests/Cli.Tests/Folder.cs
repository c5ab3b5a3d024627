using System.Diagnostics;

namespace AuditGen.Cli.Tests;

/// <summary>A temporary folder of projects, and the tool run on it.</summary>
public sealed class Folder : IDisposable
{
    private readonly DirectoryInfo _root = Directory.CreateTempSubdirectory("auditgen report ");

    public string this[string path] => Path.Combine(_root.FullName, path);

    public static string Project(
        string content = "",
        string frameworks = "net10.0",
        string sdk = "Microsoft.NET.Sdk"
    ) =>
        $"""
            <Project Sdk="{sdk}">
              <PropertyGroup>
                {(
                frameworks.Contains(';')
                    ? $"<TargetFrameworks>{frameworks}</TargetFrameworks>"
                    : $"<TargetFramework>{frameworks}</TargetFramework>"
            )}
                <ImplicitUsings>enable</ImplicitUsings>
                <NuGetAudit>false</NuGetAudit>
              </PropertyGroup>
              {content}
            </Project>
            """;

    public Folder With(string path, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[path])!);
        File.WriteAllText(this[path], text);
        return this;
    }

    public async Task RestoreAsync(string path)
    {
        using var restore = Process.Start(
            new ProcessStartInfo("dotnet", ["restore", this[path], "--disable-build-servers"])
            {
                RedirectStandardOutput = true,
            }
        )!;
        var log = await restore.StandardOutput.ReadToEndAsync();
        await restore.WaitForExitAsync();
        Assert.True(restore.ExitCode == 0, log);
    }

    public Task<Outcome> ReportAsync(string path, params string[] options) =>
        new ToolRunner().RunAsync(["report", this[path], .. options]);

    public void Dispose() => _root.Delete(recursive: true);
}
