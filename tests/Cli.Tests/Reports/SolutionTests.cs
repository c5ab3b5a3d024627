using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace AuditGen.Cli.Tests.Reports;

public partial class SolutionTests(ShopSolution shop) : IClassFixture<ShopSolution>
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
                    $"{At(mutator["location"])} {mutator["method"]} {mutator["status"]} "
                    + $"{mutator["event"]}{mutator["reason"]}"
                )
        );

    [Fact]
    public void Suppressed_findings_count_against_the_coverage() =>
        Assert.Equal(
            """{"audited":2,"exempt":1,"suppressed":3,"missing":4,"percent":30}""",
            shop.Report["coverage"]!.ToJsonString()
        );

    [Fact]
    public void A_method_that_can_run_unrecorded_gives_exit_code_1_though_the_coverage_is_enough()
    {
        Assert.Equal(1, shop.Outcome.Status);
        Assert.Contains("A marked method can run unrecorded (AUDIT003), so no minimum is met.", shop.Outcome.Error);
    }

    [Fact]
    public void The_inventory_has_each_event_with_its_fields_and_raisers() =>
        Assert.Equal(
            [
                "ACCOUNT_ARCHIVED  Information [] [] Old.Shelve",
                "ACCOUNT_OPENED  Information [reason,ip] [] Desk.Open",
                "PASSWORD_CHANGED RESET Warning [user_id,role] [newPassword] Users.Rekey",
                "ROLE_CHANGED  Information [user_id] [] Users.Promote,Front.Tell",
            ],
            Items(shop.Report, "events")
                .Select(entry =>
                    $"{entry["name"]} {entry["action"]} {entry["level"]} "
                    + $"[{string.Join(',', Items(entry, "fields"))}] "
                    + $"[{string.Join(',', Items(entry, "withheld"))}] "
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
            [
                "version",
                "coverage",
                "name",
                "projects",
                "events",
                "signInEvents",
                "leaks",
                "skipped",
                "gaps",
                "builtInEvents",
                "configuration",
            ],
            shop.Report.AsObject().Select(member => member.Key)
        );
        Assert.Equal(1, (int)shop.Report["version"]!);
        Assert.DoesNotContain("auditgen report", shop.Outcome.Output);
        Assert.Contains("Loading Core/Core.csproj", shop.Outcome.Error);
    }

    [Fact]
    public void Projects_that_are_not_checked_are_named_and_need_not_load() =>
        Assert.Equal(
            [
                "Checks/Checks.csproj test project",
                "Clone/AuditGen.AspNetCore.csproj part of AuditGen",
                "Legacy/Legacy.csproj not built in Release",
                "Native/Native.fsproj not C#",
                "Slow/Web.Tests.csproj named as a test project, and does not load",
            ],
            Items(shop.Report, "skipped").Select(project => $"{project["file"]} {project["reason"]}")
        );

    [Fact]
    public void What_coverage_does_not_show_is_listed_even_where_its_rule_is_off() =>
        Assert.Equal(
            [
                "unrecorded AUDIT003 Web/Desk.cs:10 false",
                "hidesRefusal AUDIT020 Web/Desk.cs:7 false",
                "namesNobody AUDIT019 Core/Old.cs:1 true",
                "namesNobody AUDIT019 Web/Desk.cs:5 false",
                "accountChange AUDIT018 Web/Desk.cs:11 false",
            ],
            Items(shop.Report, "gaps")
                .Select(gap => $"{gap["kind"]} {gap["rule"]} {At(gap["location"])} {gap["suppressed"]}")
        );

    [Fact]
    public async Task The_built_in_events_are_those_of_the_manual()
    {
        var manual = await File.ReadAllLinesAsync(Path.Combine(AppContext.BaseDirectory, "aspnetcore.md"));
        var documented = manual
            .Where(line => line.StartsWith("| `", StringComparison.Ordinal))
            .SelectMany(row => EventName().Matches(row.Split('|')[1]))
            .Select(match => match.Value);
        var events = Items(shop.Report, "builtInEvents").ToList();

        Assert.Equal(documented.Order(), events.Select(entry => $"{entry["name"]}").Order());
        Assert.All(events, entry => Assert.Equal("Web/Desk.cs:4", At(Assert.Single(Items(entry, "turnedOnBy")))));
    }

    [Fact]
    public async Task Each_member_of_the_first_releases_json_is_still_there_with_its_kind()
    {
        var sample = await File.ReadAllTextAsync(
            Path.Combine(AppContext.BaseDirectory, "Reports/Samples/report-0.1.0.json")
        );
        var members = MembersOf(JsonNode.Parse(sample), "").ToHashSet();

        Assert.Contains(".leaks[].source.line Number", members);
        Assert.Empty(members.Except(MembersOf(shop.Report, "")));
    }

    private static IEnumerable<string> MembersOf(JsonNode? node, string path) =>
        node switch
        {
            JsonObject members => members.SelectMany(member => MembersOf(member.Value, $"{path}.{member.Key}")),
            JsonArray items => items.SelectMany(item => MembersOf(item, $"{path}[]")),
            _ => [$"{path} {node?.GetValueKind()}"],
        };

    [GeneratedRegex("(?<=`)[A-Z]+(_[A-Z]+)+(?=`)")]
    private static partial Regex EventName();

    private static IEnumerable<JsonNode> Items(JsonNode owner, string name) =>
        owner[name]!.AsArray().OfType<JsonNode>();

    private static string At(JsonNode? location) => $"{location!["file"]}:{location["line"]}";
}
