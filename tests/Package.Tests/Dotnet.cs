using System.Diagnostics;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace AuditGen.Package.Tests;

/// <summary>What a run of <c>dotnet</c> printed.</summary>
public sealed partial record Outcome(int ExitCode, string Output, string Error)
{
    /// <summary>Each distinct warning or error of a build, as <c>error AUDIT001 Code.cs:3</c>, in order.</summary>
    public IReadOnlyList<string> Findings =>
        [
            .. Finding()
                .Matches(Output)
                .Select(match =>
                    (
                        Kind: match.Groups["kind"].Value,
                        File: Path.GetFileName(match.Groups["file"].Value),
                        Line: match.Groups["line"].Value
                    )
                )
                .Select(found =>
                    found.Line.Length == 0 || found.File.EndsWith(".targets", StringComparison.Ordinal)
                        ? found.Kind
                        : $"{found.Kind} {found.File}:{found.Line}"
                )
                .Distinct()
                .Order(StringComparer.Ordinal),
        ];

    /// <summary>The audit records that a program wrote to standard error.</summary>
    public IReadOnlyList<JsonElement> Records =>
        [
            .. Error
                .Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Select(line => JsonDocument.Parse(line).RootElement),
        ];

    public Outcome Succeeded()
    {
        Assert.True(ExitCode == 0, Output + Error);
        return this;
    }

    [GeneratedRegex(
        @"^\s*(?<file>.+?)(\((?<line>\d+),[\d,]+\))?\s?: (?<kind>(warning|error) \w+):",
        RegexOptions.Multiline
    )]
    private static partial Regex Finding();
}

public static partial class Dotnet
{
    /// <summary>
    /// Runs as on a developer's machine, even on a CI server, unless <paramref name="environment"/> (as
    /// <c>NAME=value</c>) says otherwise.
    /// </summary>
    public static async Task<Outcome> RunAsync(
        string folder,
        IEnumerable<string> arguments,
        params string[] environment
    )
    {
        var start = new ProcessStartInfo("dotnet", arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var name in start.Environment.Keys.Where(name => Inherited().IsMatch(name)).ToList())
        {
            start.Environment.Remove(name);
        }

        // A build node that outlives the command would hold its output open.
        foreach (
            var pair in environment
                .Append("MSBUILDDISABLENODEREUSE=1")
                .Append("DOTNET_CLI_UI_LANGUAGE=en")
                .Select(pair => pair.Split('=', 2))
        )
        {
            start.Environment[pair[0]] = pair[1];
        }

        using var process = Process.Start(start)!;
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        return new(process.ExitCode, await output, await error);
    }

    [GeneratedRegex(
        "^(MSBuild.*|CI|ContinuousIntegrationBuild|GITHUB_ACTIONS|TF_BUILD|GITLAB_CI|APPVEYOR|TRAVIS|CIRCLECI|BUILDKITE|JENKINS_URL|TEAMCITY_VERSION|CODEBUILD_BUILD_ID|BITBUCKET_BUILD_NUMBER|bamboo_buildKey|GO_PIPELINE_NAME)$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Inherited();
}
