using AuditGen.Cli.Tests.Trail.Support;

namespace AuditGen.Cli.Tests.Trail;

/// <summary>Which records are found, and in what order.</summary>
public sealed class SearchTests : TrailTest
{
    private const string Guid = "0f8fad5b-d9cb-469f-a165-70867728950e";

    [Theory]
    [InlineData("a b c d e f g")]
    [InlineData("a c", "--user", "u1")]
    [InlineData("", "--user", "U1")]
    [InlineData("", "--user", "u")]
    [InlineData("d", "--user", "42")]
    [InlineData("d", "--user", "owner")]
    [InlineData("b", "--user", "ZOË@example.com")]
    [InlineData("c", "--user", "old@example.com")]
    [InlineData("e", "--user", "CORP\\ann")]
    [InlineData("e", "--user", "@ann")]
    [InlineData("f", "--user", "0F8FAD5B-D9CB-469F-A165-70867728950E")]
    [InlineData("a c d", "--user", "u1", "--user", "42")]
    [InlineData("a d", "--actor", "admin")]
    [InlineData("a", "--actor", "admin", "--user", "u1")]
    [InlineData("a d", "--event", "role_changed")]
    [InlineData("b f", "--event", "auth_*")]
    [InlineData("", "--event", "ROLE")]
    [InlineData("a b", "--ip", "10.0.0.1")]
    [InlineData("a b d", "--ip", "10.0.0.0/24")]
    [InlineData("f", "--ip", "2001:DB8:0::1")]
    [InlineData("a", "--session", "00FF")]
    [InlineData("b", "--outcome", "Failure")]
    [InlineData("c d e f g", "--since", "2026-03-01")]
    [InlineData("a b", "--until", "2026-02-28")]
    [InlineData("c d", "--since", "2026-03-01T00:00:00Z", "--until", "2026-03-01 12:00")]
    [InlineData("e f g", "--since", "2026-03-01T15:00:00.1+03:00")]
    [InlineData("d e f g", "--since", "6h")]
    [InlineData("a b c d e f g", "--since", "99999999999w")]
    public async Task Each_filter_finds_exactly_its_records(string expected, params string[] filters)
    {
        var midnight = Noon.Date;
        Given(
            Today,
            RecordLine.Of(
                Noon.AddDays(-1),
                "ROLE_CHANGED",
                "`n`:`a`,`actor_id`:`admin`,`user_id`:`u1`,`ip_address`:`10.0.0.1`,`session_id_hash`:`00ff`"
            ),
            RecordLine.Of(
                midnight.AddTicks(-1),
                "AUTH_LOGIN_FAILURE",
                "`n`:`b`,`attempted_user`:`zoë@example.com`,`ip_address`:`::ffff:10.0.0.1`",
                "failure"
            ),
            RecordLine.Of(
                midnight,
                "ACCOUNT_CHANGED",
                "`n`:`c`,`changes`:[{`kind`:`email`,`action`:`CHANGED`,`user_id`:`u1`,`old`:`old@example.com`}]"
            ),
            RecordLine.Of(
                Noon,
                "ROLE_CHANGED",
                "`n`:`d`,`actor_id`:`u1`,`impersonator_id`:`admin`,`user_id`:42,`this_user_id`:`owner`,`ip_address`:`10.0.0.10`"
            ),
            RecordLine.Of(Noon.AddHours(1), "LOCKED", "`n`:`e`,`user_ids`:[`CORP\\\\ann`,`\\u0040ann`]"),
            RecordLine.Of(
                Noon.AddHours(2),
                "AUTH_LOGIN_SUCCESS",
                $"`n`:`f`,`user_id`:`{Guid}`,`ip_address`:`2001:db8::1`"
            ),
            RecordLine.Of(Noon.AddHours(3), "NOTE", "`n`:`g`,`user_id`:`u11`,`text`:`u1 admin ROLE_CHANGED failure`")
        );

        Assert.Equal(expected, await FindAsync(filters));
    }

    [Fact]
    public async Task Records_come_in_time_order_across_machines_however_late_they_were_written()
    {
        Given($"web1/{Today}", At(2, "c"), At(5, "f"), At(0, "a"));
        Given($"web2/{Today}", At(1, "b"), At(2, "d"));
        Given("web2/security-audit.2026-03-01.1.log", At(2, "e"));

        Assert.Equal("a b c d e f", await FindAsync(Root["logs/web1"]));
        AssertSays(await SearchAsync(), 0, "SOURCE", "12:00:01  web2");
    }

    [Fact]
    public async Task A_search_by_name_says_which_id_finds_the_rest() =>
        AssertSays(
            await Tool.RunAsync("search", OldTrail, "--user", "alice@example.com"),
            0,
            "add --user 1f8ac83e-b8e5-"
        );

    [Fact]
    public async Task An_account_is_found_by_the_name_that_it_was_made_with()
    {
        Given(
            Today,
            RecordLine.Of(
                Noon,
                "ACCOUNT_CHANGED",
                "`user_id`:`u1`,`changes`:[{`kind`:`account`,`action`:`ADDED`,`user_id`:`u1`,`new`:`ann`}]"
            )
        );

        AssertSays(await SearchAsync("--user", "Ann"), 0, "account added: ann", "add --user u1");
    }

    [Fact]
    public async Task A_file_of_the_first_release_reads_whole_and_unchanged()
    {
        var outcome = await Tool.RunAsync("search", OldTrail, "--format", "json");

        Assert.Equal(new Outcome(0, File.ReadAllText(Directory.GetFiles(OldTrail).Single()), ""), outcome);
    }

    [Fact]
    public async Task Finding_nothing_is_said_with_how_much_was_read() =>
        Assert.Equal(
            new Outcome(0, "", "No record matches, of 16 records in 1 file." + Environment.NewLine),
            await Tool.RunAsync("search", OldTrail, "--user", "nobody")
        );

    [Theory]
    [InlineData("--since is '01/02/2026', which is no time", "--since", "01/02/2026")]
    [InlineData("--until is '24', which is no time", "--until", "24")]
    [InlineData("is after --until", "--since", "1h", "--until", "2h")]
    [InlineData("--ip is '10.1'", "--ip", "10.1")]
    [InlineData("--ip is '10.0.0.0/33'", "--ip", "10.0.0.0/33")]
    [InlineData("success or failure", "--outcome", "ok")]
    [InlineData("--user is empty", "--user", "")]
    [InlineData("'xml' not recognized", "--format", "xml")]
    [InlineData("There is no option --usr", "--usr", "u1")]
    [InlineData("'nowhere' does not exist", "nowhere")]
    public async Task Wrong_usage_names_the_cause_and_prints_no_record(string message, params string[] arguments)
    {
        var outcome = await Tool.RunAsync(["search", OldTrail, .. arguments]);

        AssertSays(outcome, 2, message);
        Assert.Empty(outcome.Output);
    }

    [Theory]
    [InlineData("search")]
    [InlineData("verify")]
    public async Task A_directory_with_no_audit_file_is_an_error(string command)
    {
        Given("app.log", At(0, "a"));

        AssertSays(await Tool.RunAsync(command, Logs), 2, "holds no audit file");
    }

    [Fact]
    public async Task The_output_never_replaces_an_audit_file()
    {
        Given(Today, At(0, "a"));

        AssertSays(await SearchAsync("--output", InLogs(Today)), 2, "is an audit file");
        Assert.Equal("a", await FindAsync());
    }

    [Fact]
    public async Task Progress_shows_only_on_a_terminal_and_is_wiped()
    {
        Given(Today, At(0, "a"));
        Assert.Empty((await SearchAsync()).Error);

        Tool.IsTerminal = true;

        Assert.Equal("\rSearching 100%\r              \r", (await SearchAsync()).Error);
        AssertSays(await SearchAsync("--output", Root["found.csv"]), 0, "\rWriting 100%\r");
    }

    private static string At(int second, string name) =>
        RecordLine.Of(Noon.AddSeconds(second), "DONE", $"`n`:`{name}`");

    private async Task<string> FindAsync(params string[] filters)
    {
        var outcome = await SearchAsync(["--format", "json", .. filters]);
        AssertSays(outcome, 0);
        return string.Join(' ', ObjectsOf(outcome).Select(record => (string?)record["n"]));
    }
}
