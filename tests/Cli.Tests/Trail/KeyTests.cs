using System.Text.RegularExpressions;
using AuditGen.Cli.Tests.Trail.Support;

namespace AuditGen.Cli.Tests.Trail;

public sealed partial class KeyTests : TrailTest
{
    [UnixFact]
    public async Task A_keyed_trail_gets_no_verdict_without_its_key_and_fails_with_another()
    {
        Run(Noon, Key);

        AssertSays(await VerifyAsync(), 2, "NO VERDICT", KeyVariable);
        Tool.Variables[KeyVariable] = OtherKey;
        AssertSays(await VerifyAsync(), 1, $"{Today}:1: wrong key");
        Tool.Variables[KeyVariable] = Key;
        AssertSays(await VerifyAsync(), 0, "Intact: 3 records");
    }

    [UnixFact]
    public async Task After_a_rotation_each_file_is_checked_with_its_own_key()
    {
        Run(Noon, Key);
        Run(Noon.AddDays(1), OtherKey);
        Root.With("keys", $"\uFEFF# until March\r\n{Key}\r\n\r\n{OtherKey}");

        var outcome = await VerifyAsync("--key-file", Root["keys"]);

        AssertSays(outcome, 0, $"1 file, the last {Today}", $"1 file, the last {Tomorrow}");
        Assert.DoesNotContain(Key, outcome.Output + File.ReadAllText(InLogs(Today)), StringComparison.Ordinal);
    }

    [UnixTheory]
    [InlineData(false, ":1: edited")]
    [InlineData(true, ":1: written without a key")]
    public async Task Without_the_key_a_chain_can_be_neither_computed_again_nor_made_unkeyed(
        bool dropsKeyId,
        string problem
    )
    {
        Run(Noon, Key);
        Tool.Variables[KeyVariable] = Key;

        EditLines(Today, lines =>
        {
            lines[0] = dropsKeyId ? KeyId().Replace(lines[0], "") : lines[0];
            Forgery.ComputeAgain(lines);
        });

        AssertSays(await VerifyAsync(), 1, problem, "no line is shown to be sound");
    }

    [UnixFact]
    public async Task Records_without_a_key_pass_only_before_the_operators_date_whatever_their_file_is_called()
    {
        Given("security-audit.2026-01-01.log", RecordLine.Of(Noon.AddMonths(-2), "OLD"));
        Run(Noon.AddDays(-1), key: null);
        Run(Noon, Key);
        Tool.Variables[KeyVariable] = Key;
        AssertSays(await VerifyAsync(), 1, "01-01.log:1: written without a key", "02-28.log:1: written without a key");
        AssertSays(await VerifyAsync("--unkeyed-before", "2026-03-01"), 0, "apart from the 1 unchained");

        Given("security-audit.2026-01-02.log", RecordLine.Of(Noon, "FORGED"));

        AssertSays(await VerifyAsync("--unkeyed-before", "2026-03-01"), 1, "01-02.log:1: written without a key");
    }

    [Fact]
    public async Task A_file_of_the_first_release_is_unchained_and_no_failure() =>
        AssertSays(await Tool.RunAsync("verify", OldTrail), 0, "unchained, so nothing vouches for its 16 lines");

    [Theory]
    [InlineData("There is no option --key.", "--key", Key)]
    [InlineData("There is no option --key.", "--key=" + Key)]
    [InlineData("--key-file names no file", "--key-file", Key)]
    [InlineData("that argument looks like a key", Key)]
    public async Task A_key_in_an_argument_is_refused_and_not_shown(string message, params string[] arguments)
    {
        var outcome = await Tool.RunAsync(["verify", OldTrail, .. arguments]);

        AssertSays(outcome, 2, message);
        Assert.DoesNotContain(Key, outcome.Output + outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_bad_key_is_named_by_where_it_came_from()
    {
        Root.With("keys", $"{Key}\nc2hvcnQ=\n");
        AssertSays(
            await Tool.RunAsync("verify", OldTrail, "--key-file", Root["keys"]),
            2,
            "Line 2 of",
            "holds 5 bytes"
        );

        Tool.Variables[KeyVariable] = "my secret!";
        var outcome = await Tool.RunAsync("verify", OldTrail);

        AssertSays(outcome, 2, $"The variable {KeyVariable} is not base64");
        Assert.DoesNotContain("my secret", outcome.Error, StringComparison.Ordinal);
    }

    [GeneratedRegex(",\"key_id\":\"[0-9a-f]+\"")]
    private static partial Regex KeyId();

    private void Run(DateTime time, string? key) => new Application(Logs, [], key).Write(time, 2).Stop(time);
}
