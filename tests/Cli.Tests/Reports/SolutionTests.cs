using System.Text.Json.Nodes;

namespace AuditGen.Cli.Tests.Reports;

/// <summary>Reports once on a solution that has a case of everything.</summary>
public sealed class ShopSolution : IAsyncLifetime, IDisposable
{
    // The generator's path leads nowhere, as in a clone that has not been built.
    private static readonly string WithAuditGen = $"""
        <PropertyGroup><InterceptorsNamespaces>AuditGen.Generated</InterceptorsNamespaces></PropertyGroup>
        <ItemGroup>
          <FrameworkReference Include="Microsoft.AspNetCore.App" />
          <Reference Include="{typeof(AuditEventAttribute).Assembly.Location}" />
          <Analyzer Include="unbuilt/AuditGen.Generator.dll" />
        </ItemGroup>
        """;

    public Folder Folder { get; } = new();

    public Outcome Outcome { get; private set; } = null!;

    public JsonNode Report { get; private set; } = null!;

    public async Task InitializeAsync()
    {
        Folder
            .With(
                "Shop.slnx",
                """<Solution><Project Path="Web/Web.csproj" /><Project Path="Core/Core.csproj" /><Project Path="Checks/Checks.csproj" /><Project Path="Clone/AuditGen.AspNetCore.csproj" /></Solution>"""
            )
            .With(
                ".editorconfig",
                "root = true\n[*.cs]\nauditgen.mutators = Enrol\n[Old.cs]\ndotnet_diagnostic.AUDIT002.severity = none"
            )
            .With("Core/Core.csproj", Folder.Project(WithAuditGen, "net10.0;net10.0-windows"))
            .With("Core/Old.cs", "public class Old { public void RevokeRole(string id) { } }")
            .With(
                "Core/Users.cs",
                """
                using AuditGen;
                using Microsoft.Extensions.Logging;
                public class User { public int Id { get; set; } public string Role { get; set; } public string PasswordHash { get; set; } }
                public partial class Users(ILogger log)
                {
                    [AuditEvent("PASSWORD_CHANGED", Action = "RESET", Level = LogLevel.Warning)] public void Rekey(User user, string newPassword) => Store(user, newPassword);
                    [AuditExempt("Runs once")] public void Seed(User user) => user.Role = "admin";
                    public void Promote(User user) { user.Role = "admin"; Promoted(user.Id); }
                    public void Demote(User user) => user.Role = "guest";
                    public void Enrol() { }
                #pragma warning disable AUDIT002
                    public void Quiet(User user) => user.Role = "guest";
                #pragma warning restore AUDIT002
                    [System.Diagnostics.CodeAnalysis.SuppressMessage("Security", "AUDIT002", Justification = "later")] public void Hushed(User user) => user.Role = "guest";
                #if WINDOWS
                    public void OnWindows(User user) => user.Role = "guest";
                #endif
                    public void Trace(string apiKey)
                    {
                        log.LogInformation("Calling {Url}", $"/orders?key={apiKey}");
                    }
                    private static void Store(User user, string hash) => user.PasswordHash = hash;
                    [AuditEvent("ROLE_CHANGED")] public static partial void Promoted(int userId);
                }
                """
            )
            .With(
                "Web/Web.csproj",
                Folder.Project(
                    WithAuditGen + """<ItemGroup><ProjectReference Include="../Core/Core.csproj" /></ItemGroup>""",
                    sdk: "Microsoft.NET.Sdk.Razor"
                )
            )
            .With(
                "Web/Front.cs",
                "public class Front(Users users) { public void SetRole(User user) => users.Demote(user); public void Tell() => Users.Promoted(1); }"
            )
            .With("Web/Staff.razor", "<p>Staff</p>\n@code {\n    void Raise(User user) => user.Role = \"admin\";\n}")
            .With(
                "Checks/Checks.csproj",
                Folder.Project(
                    """<PropertyGroup><IsTestProject>true</IsTestProject></PropertyGroup><ItemGroup><CompilerVisibleProperty Include="IsTestProject" /></ItemGroup>"""
                )
            )
            .With("Clone/AuditGen.AspNetCore.csproj", Folder.Project())
            .With("Clone/Hooks.cs", "public class Hooks { public void ChangePassword(string id) { } }")
            .With("Checks/Fake.cs", "public class Fake { public void GrantRole(string id) { } }");
        await Folder.RestoreAsync("Shop.slnx");
        Outcome = await Folder.ReportAsync("", "--format", "json", "--min-coverage", "30.1");
        Assert.True(Outcome.Output.Length > 0, Outcome.Error);
        Report = JsonNode.Parse(Outcome.Output)!;
    }

    public Task DisposeAsync() => Task.CompletedTask;

    public void Dispose() => Folder.Dispose();
}

public class SolutionTests(ShopSolution shop) : IClassFixture<ShopSolution>
{
    [Fact]
    public void Every_mutator_is_listed_once_with_its_status() =>
        Assert.Equal(
            [
                "Core/Old.cs:1 Old.RevokeRole suppressed turned off by NoWarn or .editorconfig",
                "Core/Users.cs:6 Users.Rekey audited PASSWORD_CHANGED",
                "Core/Users.cs:7 Users.Seed exempt Runs once",
                "Core/Users.cs:8 Users.Promote audited ROLE_CHANGED",
                "Core/Users.cs:9 Users.Demote missing ",
                "Core/Users.cs:10 Users.Enrol missing ",
                "Core/Users.cs:12 Users.Quiet suppressed #pragma warning disable",
                "Core/Users.cs:14 Users.Hushed suppressed SuppressMessage: later",
                "Core/Users.cs:16 Users.OnWindows missing ",
                "Web/Staff.razor:3 Staff.Raise missing ",
            ],
            Items(shop.Report, "projects")
                .SelectMany(project => Items(project, "mutators"))
                .Select(mutator =>
                    $"{At(mutator["location"])} {mutator["method"]} {mutator["status"]} {mutator["event"]}{mutator["reason"]}"
                )
        );

    [Fact]
    public void Suppressed_findings_count_against_the_minimum()
    {
        Assert.Equal(
            """{"audited":2,"exempt":1,"suppressed":3,"missing":4,"percent":30}""",
            shop.Report["coverage"]!.ToJsonString()
        );
        Assert.Equal(1, shop.Outcome.Status);
        Assert.Contains("Coverage is 30%, below the minimum of 30.1%.", shop.Outcome.Error);
    }

    [Fact]
    public void The_inventory_has_each_event_with_its_fields_and_raisers() =>
        Assert.Equal(
            [
                "PASSWORD_CHANGED RESET Warning [user_id,role] [newPassword] Users.Rekey",
                "ROLE_CHANGED  Information [user_id] [] Users.Promote,Front.Tell",
            ],
            Items(shop.Report, "events")
                .Select(entry =>
                    $"{entry["name"]} {entry["action"]} {entry["level"]} [{string.Join(',', Items(entry, "fields"))}] [{string.Join(',', Items(entry, "withheld"))}] "
                    + string.Join(',', Items(entry, "raisedBy").Select(raiser => raiser["method"]))
                )
        );

    [Fact]
    public void A_leak_is_shown_from_source_to_sink()
    {
        var leak = Assert.Single(Items(shop.Report, "leaks"));

        Assert.Equal(("apiKey", "Core/Users.cs:20"), ($"{leak["secret"]}", At(leak["location"])));
        Assert.StartsWith("Core/Users.cs:", At(leak["source"]));
        Assert.Contains("LogInformation", $"{leak["sink"]}");
    }

    [Fact]
    public void The_json_is_versioned_and_names_no_place_on_this_machine()
    {
        Assert.Equal(
            ["version", "coverage", "name", "projects", "events", "signInEvents", "leaks", "skipped"],
            shop.Report.AsObject().Select(member => member.Key)
        );
        Assert.Equal(1, (int)shop.Report["version"]!);
        Assert.Equal(
            ["Checks/Checks.csproj test project", "Clone/AuditGen.AspNetCore.csproj part of AuditGen"],
            Items(shop.Report, "skipped").Select(project => $"{project["file"]} {project["reason"]}")
        );
        Assert.DoesNotContain("auditgen report", shop.Outcome.Output);
        Assert.Contains("Loading Core/Core.csproj", shop.Outcome.Error);
    }

    private static IEnumerable<JsonNode> Items(JsonNode owner, string name) =>
        owner[name]!.AsArray().OfType<JsonNode>();

    private static string At(JsonNode? location) => $"{location!["file"]}:{location["line"]}";
}
