using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace AuditGen.Package.Tests;

/// <summary>The two ways to get findings out of a build: the installed tool, and the compiler's SARIF.</summary>
[Collection(nameof(Feed))]
public partial class ReportTests(Feed feed)
{
    private const string Core = """
        public class User { public int Id; public string Role; public string PasswordHash; public IStore Store; } public interface IStore { void Save(User user); }
        public class Users
        {
            [AuditGen.AuditEvent("ROLE_CHANGED")] public void Promote(User user) => user.Role = "admin";
            public void ChangePassword(User user, string hash) { user.PasswordHash = hash; user.Store.Save(user); }
        #pragma warning disable AUDIT002
            public void Demote(User user) { user.Role = "guest"; user.Store.Save(user); }
        }
        """;

    private const string App = """
        public static class Program
        {
            public static void Main() => new Users().Promote(new User());
            public static void ResetPassword(Users users) { users.ChangePassword(new User(), ""); Main(); }
            public static void Show(string apiKey) => System.Console.WriteLine(apiKey);
            public static void Raise(User user) { user.Role = "admin"; user.Store.Save(user); }
        }
        """;

    [Fact]
    public async Task The_installed_tool_and_the_documented_sarif_agree_with_the_warnings_of_a_build()
    {
        var consumer = feed.NewConsumer();
        var recipe = Recipe().Match(await File.ReadAllTextAsync(Path.Combine(Feed.Repository, "docs", "ci.md"))).Value;
        var sarif = Directory.CreateDirectory(Path.Combine(consumer.Folder, "sarif")).FullName;
        var targets = await File.ReadAllTextAsync(Path.Combine(consumer.Folder, "Directory.Build.targets"));
        consumer
            .Project("Core", consumer.Package(), Core)
            .Project("App", Consumer.Reference("Core"), App)
            .Write("Directory.Build.targets", targets.Replace("</Project>", recipe + "</Project>"))
            .Write(
                "nuget.config",
                $"""<configuration><packageSources><add key="feed" value="{feed.Folder}" /></packageSources></configuration>"""
            );

        var warnings = (await consumer.BuildAsync("App", $"-p:SarifDirectory={sarif}")).Succeeded().Findings;
        (
            await Dotnet.RunAsync(
                consumer.Folder,
                ["tool", "install", "AuditGen.Cli", "--version", feed.Version, "--create-manifest-if-needed"]
            )
        ).Succeeded();
        var run = await Dotnet.RunAsync(
            consumer.Folder,
            ["auditgen", "report", "App/App.csproj", "--format", "json", "--min-coverage", "25"]
        );
        var report = JsonNode.Parse(run.Succeeded().Output)!;

        Assert.Equal(
            ["warning AUDIT001 Code.cs:5", "warning AUDIT002 Code.cs:5", "warning AUDIT002 Code.cs:6"],
            warnings
        );
        Assert.Equal(
            """{"audited":1,"exempt":0,"suppressed":1,"missing":2,"percent":25}""",
            report["coverage"]!.ToJsonString()
        );
        Assert.Equal(5, (int)Assert.Single(Items(report, "leaks"))["location"]!["line"]!);

        var runs = Directory
            .GetFiles(sarif)
            .Order(StringComparer.Ordinal)
            .Select(file => JsonNode.Parse(File.ReadAllText(file))!["runs"]![0]!)
            .ToList();
        var results = runs.SelectMany(project => Items(project, "results"))
            .Where(result =>
                result["suppressions"] is null && $"{result["ruleId"]}".StartsWith("AUDIT", StringComparison.Ordinal)
            );
        Assert.Equal(
            ["AUDIT001", "AUDIT002", "AUDIT002"],
            results.Select(result => $"{result["ruleId"]}").Order(StringComparer.Ordinal)
        );
        Assert.EndsWith(
            "/AUDIT002.md",
            $"{Items(runs[0]["tool"]!["driver"]!, "rules").Single(rule => $"{rule["id"]}" == "AUDIT002")["helpUri"]}"
        );
    }

    private static IEnumerable<JsonNode> Items(JsonNode owner, string name) =>
        owner[name]!.AsArray().OfType<JsonNode>();

    [GeneratedRegex("<PropertyGroup.*</PropertyGroup>", RegexOptions.Singleline)]
    private static partial Regex Recipe();
}
