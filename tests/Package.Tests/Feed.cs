using System.Reflection;

namespace AuditGen.Package.Tests;

/// <summary>The packages, packed once from a copy of the checkout into a folder outside it.</summary>
public sealed class Feed : IAsyncLifetime
{
    /// <summary>A reserved name, which leads nowhere.</summary>
    public const string RepositoryUrl = "https://example.invalid/team/auditgen";

    private static readonly string[] Skipped = ["bin", "obj", "artifacts", ".git", ".vs", "TestResults"];

    private readonly DirectoryInfo _root = Directory.CreateTempSubdirectory("auditgen-");

    public static string Repository { get; } =
        typeof(Feed)
            .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(metadata => metadata.Key == "RepositoryRoot")
            .Value!;

    /// <summary>New for each run, so that NuGet's cache never answers with an earlier build.</summary>
    public string Version { get; } = $"0.2.0-t{Guid.NewGuid():N}"[..20];

    public string Folder => Path.Combine(_root.FullName, "feed");

    /// <summary>A fresh copy of the sources, as a clone would be.</summary>
    public string Clone => Path.Combine(_root.FullName, "clone");

    public async Task InitializeAsync()
    {
        Copy(new DirectoryInfo(Repository), Clone);
        SkipLint(Clone);
        (
            await Dotnet.RunAsync(
                Clone,
                [
                    "pack",
                    "AuditGen.sln",
                    "-c",
                    "Release",
                    "-o",
                    Folder,
                    $"-p:Version={Version}",
                    $"-p:RepositoryUrl={RepositoryUrl}.git",
                    "-tl:off",
                ]
            )
        ).Succeeded();
    }

    /// <summary>The checkout's own build has linted these sources, which takes longer than compiling them.</summary>
    public static void SkipLint(string clone) =>
        File.WriteAllText(
            Path.Combine(clone, "src", "Directory.Build.props"),
            """
            <Project>
              <Import Project="../Directory.Build.props" />
              <PropertyGroup><RunAnalyzers>false</RunAnalyzers></PropertyGroup>
            </Project>
            """
        );

    public async Task DisposeAsync()
    {
        var cache = (await Dotnet.RunAsync(Repository, ["nuget", "locals", "global-packages", "--list"]))
            .Output.Split(':', 2)[1]
            .Trim();
        foreach (
            var installed in Directory
                .GetDirectories(cache, "auditgen*")
                .Select(package => Path.Combine(package, Version))
                .Where(Directory.Exists)
        )
        {
            Directory.Delete(installed, recursive: true);
        }

        _root.Delete(recursive: true);
    }

    /// <summary>An empty folder for a user's solution, which can restore from this feed.</summary>
    public Consumer NewConsumer() => new(_root.CreateSubdirectory(Path.GetRandomFileName()).FullName, this);

    private static void Copy(DirectoryInfo source, string target)
    {
        Directory.CreateDirectory(target);
        foreach (var entry in source.EnumerateFileSystemInfos().Where(entry => !Skipped.Contains(entry.Name)))
        {
            if (entry is DirectoryInfo folder)
            {
                Copy(folder, Path.Combine(target, entry.Name));
            }
            else
            {
                File.Copy(entry.FullName, Path.Combine(target, entry.Name));
            }
        }
    }
}

[CollectionDefinition(nameof(Feed))]
public sealed class FeedUsers : ICollectionFixture<Feed>;
