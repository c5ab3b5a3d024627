using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using AuditGen.Cli.Tests.Trail.Support;

namespace AuditGen.Cli.Tests.Trail;

/// <summary>The formats for people.</summary>
public sealed partial class SearchFormatTests : TrailTest
{
    private const string Hostile =
        "</script><!--{{script}}<img src=x onerror=alert(1)>\\u001b[2J\\n\u009b\u202e\U000e0041";

    [Fact]
    public async Task The_timeline_says_when_from_where_who_did_what_to_whom_and_from_what_to_what()
    {
        const string Changes = """
            `changes`:[{`kind`:`role`,`action`:`REMOVED`,`user_id`:`bob`,`old`:`Editor`},
            {`kind`:`email`,`action`:`CHANGED`,`user_id`:`bob`,`old`:`a@x`,`new`:`b@x`},
            {`kind`:`password`,`action`:`CHANGED`,`user_id`:`eve`},
            {`kind`:`permission`,`action`:`ADDED`,`role`:`Help desk`,`new`:`can=read`}]
            """;
        Given(
            Today,
            RecordLine.Of(
                Noon,
                "AUTH_LOGIN_FAILURE",
                "`failure_reason`:`LockedOut`,`ip_address`:`10.0.0.1`,`count`:12",
                "failure"
            ),
            RecordLine.Of(
                Noon,
                "AUTH_LOGIN_SUCCESS",
                "`actor_id`:`ann`,`session_id_hash`:`00ff`,`user_id`:`ann`,`authorities`:[`A`,`B`]"
            ),
            RecordLine.Of(
                Noon.AddSeconds(1),
                "EDITED",
                $"`action`:`ALL`,`actor_id`:`ann`,`impersonator_id`:`root`,`user_id`:`bob`,{Changes}"
            )
        );

        Assert.Equal(
            """
            WHEN (UTC)           FROM      WHO          DID WHAT            TO WHOM
            2026-03-01 12:00:00  10.0.0.1  -            AUTH_LOGIN_FAILURE  -        FAILED: LockedOut  count=12
            2026-03-01 12:00:00  -         ann          AUTH_LOGIN_SUCCESS  ann      session=00ff authorities=[A,B]
            2026-03-01 12:00:01  -         root as ann  EDITED ALL          bob
                                 └ role removed: Editor
                                 └ email changed: a@x → b@x
                                 └ password of eve changed
                                 └ permission of role "Help desk" added: can=read

            """,
            (await SearchAsync()).Output,
            ignoreLineEndingDifferences: true
        );
    }

    [Fact]
    public async Task A_success_that_is_in_doubt_does_not_read_as_one()
    {
        Given(Today, RecordLine.Of(Noon, "DONE", "`unread_fields`:[`outcome`]"));

        AssertSays(await SearchAsync(), 0, "IN DOUBT");
    }

    [Theory]
    [InlineData("1f8fad5b", "0f8fad5b…  DONE", "0f8fad5b… is 0f8fad5b-d9cb-469f-a165-70867728950e")]
    [InlineData("0f8fad5b", "0f8fad5b-d9cb-469f-a165-70867728950e  DONE")]
    public async Task The_timeline_shortens_ids_only_where_that_tells_them_apart(
        string otherStart,
        params string[] expected
    )
    {
        Given(
            Today,
            RecordLine.Of(
                Noon,
                "DONE",
                $"`actor_id`:`0f8fad5b-d9cb-469f-a165-70867728950e`,`user_id`:`{otherStart}-0000-0000-0000-000000000000`"
            )
        );

        AssertSays(await SearchAsync(), 0, expected);
    }

    [Theory]
    [InlineData("text")]
    [InlineData("json")]
    [InlineData("csv")]
    [InlineData("html")]
    [InlineData("ocsf")]
    [InlineData("ecs")]
    public async Task No_value_reaches_a_terminal_as_anything_but_text(string format)
    {
        Given(
            Today,
            RecordLine.Of(
                Noon,
                Hostile,
                $"`actor_id`:`{Hostile}`,\t`{Hostile}`:[`{Hostile}`],`changes`:[{{`new`:`{Hostile}`}}]"
            )
        );

        var output = (await SearchAsync("--format", format)).Output;

        Assert.Contains("onerror", output, StringComparison.Ordinal);
        Assert.DoesNotMatch("[\u001b\t\u009b\u202e\udb40]", output);
    }

    [Fact]
    public async Task Escaping_keeps_the_value_in_JSON()
    {
        var record = RecordLine.Of(Noon, "DONE", $"`text`:`{Hostile}`");
        Given(Today, record);

        Assert.True(
            JsonNode.DeepEquals(JsonNode.Parse(record), ObjectsOf(await SearchAsync("--format", "json")).Single())
        );
    }

    [Theory]
    [InlineData("=1+1", "\"'=1+1\"")]
    [InlineData("  @SUM(A1)", "\"'  @SUM(A1)\"")]
    [InlineData("+1", "\"'+1\"")]
    [InlineData("-1", "\"'-1\"")]
    [InlineData("＝1", "\"'＝1\"")]
    [InlineData("\\t=1", "\"\\u0009=1\"")]
    [InlineData("a;=1,\\`b\\`", "\"a;=1,\"\"b\"\"\"")]
    public async Task No_cell_is_a_formula(string value, string cell)
    {
        Given(Today, RecordLine.Of(Noon, "DONE", $"`user_id`:`{value}`,`days`:3"));

        var rows = (await SearchAsync("--format", "csv")).Output.Split("\r\n");

        Assert.StartsWith(
            "timestamp,event_type,action,outcome,failure_reason,actor_id,impersonator_id,user_id,",
            rows[0],
            StringComparison.Ordinal
        );
        Assert.Equal(
            $"\"{Noon:O}\",\"DONE\",,\"success\",,,,{cell},,,,,,,,,\"Information\",,\"{{\"\"days\"\":3}}\",\"{InLogs(Today)}\",\"1\"",
            rows[1]
        );
    }

    [Fact]
    public async Task A_file_takes_its_format_from_its_name_and_a_spreadsheet_is_told_that_it_is_UTF8()
    {
        AssertSays(await Tool.RunAsync("search", OldTrail, "-o", Root["out/trail.csv"]), 0, "Wrote 16 records");

        Assert.Equal("\uFEFFtimestamp,"u8, File.ReadAllBytes(Root["out/trail.csv"]).AsSpan(0, 13));
    }

    [Fact]
    public async Task The_page_runs_only_its_own_script_and_holds_records_and_filters_as_text()
    {
        Given(Today, RecordLine.Of(Noon, "DONE", $"`user_id`:`u1`,`actor_id`:`{Hostile}`"), "torn");

        var page = (
            await SearchAsync("--format", "html", "--user", "u1", "--user", "<b>{{script}}", "--since", "24h")
        ).Output;

        var scripts = Scripts().Matches(page).Select(match => match.Groups[1].Value).ToList();
        var hash = Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(scripts[1])));
        Assert.Equal(2, scripts.Count);
        Assert.Contains($"script-src 'sha256-{hash}'", page, StringComparison.Ordinal);
        Assert.Contains("<img src=x", (string?)JsonNode.Parse(scripts[0])!["who"], StringComparison.Ordinal);
        Assert.Contains(
            "1 record with user u1 or &lt;b&gt;{{script}}, since 2026-02-28 18:00:00Z",
            page,
            StringComparison.Ordinal
        );
        Assert.Contains("skipped 1 line", page, StringComparison.Ordinal);
        Assert.DoesNotMatch("<img|<!--|<b>|https?:|innerHTML", page);
    }

    [GeneratedRegex("<script[^>]*>(.*?)</script>", RegexOptions.Singleline)]
    private static partial Regex Scripts();
}
