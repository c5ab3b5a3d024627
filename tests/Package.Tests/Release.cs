using System.ComponentModel;
using System.Diagnostics;
using System.IO.Compression;

namespace AuditGen.Package.Tests;

/// <summary>The last release, packed from its commit.</summary>
internal static class Release
{
    public const string Version = "0.1.0";

    private const string Commit = "dbd183a2d704735f959f11963a24ca67e0428429";

    public static bool IsInHistory => Git("cat-file", "-e", Commit);

    /// <summary>Returns the feed, which is inside <paramref name="folder"/>.</summary>
    public static async Task<string> PackAsync(string folder)
    {
        var (archive, sources, feed) = (In("release.zip"), In("release"), In("release-feed"));
        Assert.True(Git("archive", "--output", archive, Commit));
        await ZipFile.ExtractToDirectoryAsync(archive, sources);
        Feed.SkipLint(sources);
        (await Dotnet.RunAsync(sources, ["pack", "src/Runtime", "-o", feed])).Succeeded();
        (await Dotnet.RunAsync(sources, ["pack", "src/AspNetCore", "-o", feed])).Succeeded();
        return feed;

        string In(string name) => Path.Combine(folder, name);
    }

    private static bool Git(params string[] arguments)
    {
        try
        {
            var start = new ProcessStartInfo("git", arguments)
            {
                WorkingDirectory = Feed.Repository,
                RedirectStandardError = true,
            };
            using var git = Process.Start(start)!;
            git.WaitForExit();
            return git.ExitCode == 0;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }
}

/// <summary>A test that a shallow clone or a source archive cannot run.</summary>
public sealed class HistoryFactAttribute : FactAttribute
{
    public HistoryFactAttribute() =>
        Skip = Release.IsInHistory
            ? null
            : $"The commit of release {Release.Version} is not here. Run git fetch --unshallow.";
}
