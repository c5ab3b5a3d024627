namespace AuditGen.Package.Tests;

[Collection(nameof(Feed))]
public class CompatibilityTests(Feed feed)
{
    private const string Library = """
        using System;
        using System.Threading.Tasks;
        using AuditGen;

        public interface IUsers { Task<bool> Grant(string userId, int changes, Action store); }

        public partial class Users : IUsers
        {
            [AuditEvent("ROLE_CHANGED")]
            public async Task<bool> Grant(string userId, int changes, Action store)
            {
                await Task.Yield();
                store();
                Checked(userId);
                return changes > 0;
            }

            [AuditEvent("CHECKED")]
            partial void Checked(string userId);
        }
        """;

    private const string App = """
        using AuditGen;
        using AuditGen.Stores;

        AuditStore.Observe();
        await new Users().Grant("u1", 3, () => AuditStore.Report([new(AuditChangeKind.Role, AuditChangeAction.Added, "u1", New: "Admin")], null));
        await ((IUsers)new Users()).Grant("u2", 0, () => { });
        """;

    [HistoryFact]
    public async Task The_packages_keep_the_released_api_and_a_library_built_with_the_release_still_records()
    {
        var solution = feed.NewConsumer();
        var released = await Release.PackAsync(feed.NewConsumer().Folder);

        var validation = await Dotnet.RunAsync(
            feed.Clone,
            [
                "pack",
                "AuditGen.sln",
                "--no-build",
                "-o",
                Path.Combine(solution.Folder, "validated"),
                $"-p:Version={feed.Version}",
                $"-p:BaselineFeed={released}",
                "-v:n",
            ]
        );
        Assert.Equal(2, validation.Succeeded().Output.Split("APICompat ran successfully").Length - 1);

        // A folder of its own for the release, which the machine's package cache might otherwise answer for.
        var restoreRelease = $"<RestorePackagesPath>{solution.Folder}/packages</RestorePackagesPath>";
        solution
            .Write(
                "Library/Directory.Build.targets",
                $"<Project><PropertyGroup><RestoreAdditionalProjectSources>{released}</RestoreAdditionalProjectSources></PropertyGroup></Project>"
            )
            .Project(
                "Library",
                $"""<PackageReference Include="AuditGen" Version="{Release.Version}" />""",
                Library,
                restoreRelease
            )
            .Project(
                "App",
                solution.Package() + """<Reference Include="../Library/bin/Debug/net10.0/Library.dll" />""",
                App
            );
        (await solution.BuildAsync("Library")).Succeeded();
        (await solution.BuildAsync()).Succeeded();

        var records = (await solution.RunAsync()).Records;
        Assert.Equal(
            ["CHECKED success u1", "ROLE_CHANGED success u1", "CHECKED success u2", "ROLE_CHANGED failure u2"],
            records.Select(record =>
                $"{record.GetProperty("event_type")} {record.GetProperty("outcome")} {record.GetProperty("user_id")}"
            )
        );
        Assert.Equal(3, records[1].GetProperty("arg_changes").GetInt32());
        Assert.Equal("Admin", records[1].GetProperty("changes")[0].GetProperty("new").GetString());
    }
}
