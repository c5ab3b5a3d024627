using System.Text.RegularExpressions;
using AuditGen.Cli.Tests.Trail.Support;

namespace AuditGen.Cli.Tests.Trail;

/// <summary>What was done to a trail, and what the verifier says of it.</summary>
public sealed partial class VerifyTests : TrailTest
{
    private static readonly Dictionary<string, Action<List<string>>> Edits = new()
    {
        ["a value edited"] = lines => lines[3] = lines[3].Replace("u4", "u9"),
        ["a hash edited"] = lines => lines[3] = lines[3][..^10] + "00000000\"}",
        ["the first line edited"] = lines => lines[0] = lines[0].Replace("u1", "u9"),
        ["a line removed"] = lines => lines.RemoveAt(3),
        ["a line repeated"] = lines => lines.Insert(4, lines[3]),
        ["the first line repeated"] = lines => lines.Insert(1, lines[0]),
        ["two lines swapped"] = lines => lines.Reverse(3, 2),
        ["a line added"] = lines => lines.Insert(3, RecordLine.Of(Noon, "FORGED")),
        ["a line stripped"] = lines => lines[3] = Seal().Replace(lines[3], ""),
        ["the head cut"] = lines => lines.RemoveRange(0, 2),
        ["the tail cut"] = lines => lines.RemoveRange(6, 2),
        ["all lines removed"] = lines => lines.Clear(),
    };

    private readonly List<string> _log = [];

    [UnixTheory]
    [InlineData("a value edited", ":4: edited", "lines 1-3, 5-8")]
    [InlineData("a hash edited", ":4: edited", "lines 1-3, 5-8")]
    [InlineData("the first line edited", ":1: edited", "lines 2-8")]
    [InlineData("a line removed", ":4: removed before this line: record 4 is missing", "lines 1-3, 5-7")]
    [InlineData("a line repeated", ":5: repeated", "lines 1-4, 6-9")]
    [InlineData("the first line repeated", ":2: repeated", "lines 1, 3-9")]
    [InlineData("two lines swapped", ":4: lines were moved: record 5 stands where record 4 should", "lines 1-3, 6-8")]
    [InlineData("a line added", ":4: not part of the chain", "lines 1-3, 5-9")]
    [InlineData("a line stripped", ":4: not part of the chain", "lines 1-3, 6-8")]
    [InlineData("the head cut", ":1: the head of the file was cut: records 1 to 2 are missing", "lines 2-6")]
    [InlineData("the tail cut", ":7: the tail of the file was cut: it ends at record 6", "lines 1-6")]
    [InlineData("all lines removed", ":1: the file was emptied", "3 records, among them 1 whole file")]
    public async Task A_change_is_named_with_its_line_and_what_is_still_sound(string edit, string problem, string sound)
    {
        WriteTwoDays(Key);
        Tool.Variables[KeyVariable] = Key;

        EditLines(Today, Edits[edit]);

        AssertSays(await VerifyAsync(), 1, InLogs(Today) + problem, sound, "NOT INTACT");
    }

    [UnixFact]
    public async Task An_untouched_trail_is_intact_and_says_what_a_chain_without_a_key_is_worth()
    {
        WriteTwoDays();

        var outcome = await VerifyAsync();

        AssertSays(outcome, 0, "Intact: 11 records in 2 files.", "anyone can compute it again");
        Assert.DoesNotContain("open", outcome.Output, StringComparison.Ordinal);
    }

    [UnixFact]
    public async Task A_killed_process_leaves_an_open_file_even_with_half_a_line()
    {
        Start().Write(Noon, 3).Kill();
        File.AppendAllText(InLogs(Today), "{\"timestamp\":\"2026-03\0\0\0");
        Start().Write(Noon).Stop(Noon);

        AssertSays(await VerifyAsync(), 0, $"{Today}: open", "a tail cut after record 3", "line 4 is incomplete");
    }

    [UnixFact]
    public async Task A_whole_record_cannot_pass_for_a_torn_last_line()
    {
        WriteTwoDays();

        File.AppendAllText(InLogs(Tomorrow), RecordLine.Of(Noon, "FORGED"));

        AssertSays(await VerifyAsync(), 1, $"{Tomorrow}:4: not part of the chain");
    }

    [UnixFact]
    public async Task A_removed_file_is_named_by_the_one_after_it()
    {
        WriteTwoDays();

        File.Delete(InLogs(Today));

        AssertSays(
            await VerifyAsync(),
            1,
            $"{InLogs(Today)}: the file was removed or replaced: {Tomorrow} saw 8 chained records"
        );
        AssertSays(await VerifyAsync("--since", "2026-03-02"), 0, "--since allows: 1 file");
        AssertSays(await Tool.RunAsync("verify", InLogs(Tomorrow)), 0, "Not looked for: 1 other file");
    }

    [UnixFact]
    public async Task A_file_that_is_deleted_under_the_writer_is_missed_and_one_that_is_moved_is_found()
    {
        var application = Start().Write(Noon, 3);
        File.Move(InLogs(Today), InLogs(Today + ".1"));
        application.Write(Noon, 2).Stop(Noon);
        AssertSays(await VerifyAsync(), 0, "Intact: 6 records in 2 files.");

        File.Delete(InLogs(Today + ".1"));

        AssertSays(await VerifyAsync(), 1, "removed or replaced", "Still sound: 3 records");
    }

    [UnixFact]
    public async Task Records_that_are_written_again_after_a_burst_get_their_place_in_the_new_chain()
    {
        var application = Start().Write(Noon, 3000);
        File.Move(InLogs(Today), InLogs(Today + ".1"));
        application.Write(Noon, 20).Stop(Noon);

        AssertSays(await VerifyAsync(), 0, "in 2 files");
        Assert.Contains("\"u3020\"", File.ReadAllText(InLogs(Today)), StringComparison.Ordinal);
    }

    [UnixFact]
    public async Task A_removed_file_that_nothing_vouches_for_is_shown_by_the_next_number()
    {
        // As a process that starts at the same moment finds it.
        Given(Today);
        Start().Write(Noon).Stop(Noon);
        AssertSays(await VerifyAsync(), 0);

        File.Delete(InLogs(Today));

        AssertSays(await VerifyAsync(), 1, $"{Today}: the file was removed", "03-01.1.log was numbered after it");
    }

    [Fact]
    public async Task A_trail_of_empty_files_gets_no_verdict()
    {
        Given(Today);

        AssertSays(await VerifyAsync(), 2, "NO VERDICT: there is no record in 1 file.");
    }

    [UnixFact]
    public async Task A_file_under_another_days_name_is_found()
    {
        WriteTwoDays();

        File.Copy(InLogs(Today), InLogs("security-audit.2026-02-27.log"));

        AssertSays(await VerifyAsync(), 1, $"02-27.log:1: renamed or copied: these lines were written to {Today}");
    }

    [UnixTheory]
    [InlineData(Today, ",\"chain_(start|seq)\".*(?=}$)", "the chain was stripped: ")]
    [InlineData(Tomorrow, ",\"chain_seq\".*(?=}$)", "the chain was stripped or damaged")]
    public async Task A_stripped_chain_is_found_without_a_key(string name, string members, string problem)
    {
        WriteTwoDays();

        File.WriteAllText(
            InLogs(name),
            Regex.Replace(File.ReadAllText(InLogs(name)), members, "", RegexOptions.Multiline)
        );

        AssertSays(await VerifyAsync(), 1, $"{name}:1: {problem}");
    }

    [UnixFact]
    public async Task Only_the_operator_says_what_has_expired()
    {
        Start(retentionDays: 2).Write(Noon.AddDays(-5)).Write(Noon.AddDays(-4)).Write(Noon).Stop(Noon);

        AssertSays(await VerifyAsync(), 1, "02-25.log: the file was removed", "--retention-days");
        AssertSays(await VerifyAsync("--retention-days", "4"), 1, "02-25.log: the file was removed");
        AssertSays(await VerifyAsync("--retention-days", "3"), 0);
        Tool.Variables["AuditGen__File__RetentionDays"] = "2";
        AssertSays(await VerifyAsync(), 0);
    }

    [UnixFact]
    public async Task A_clock_that_was_set_forward_makes_no_file_expire()
    {
        Start().Write(Noon).Write(Noon.AddYears(2)).Kill();

        AssertSays(await VerifyAsync(), 1, $"{Today}: the file was removed");
    }

    [UnixFact]
    public async Task Checkpoints_in_any_log_format_show_what_the_files_cannot()
    {
        WriteTwoDays();
        Root.With(
            "export.json",
            string.Concat(_log.Select(message => $"{{\"Category\":\"x\",\"Message\":\"{message}\"}}\r\n"))
        );
        string[] export = ["--checkpoints", Root["export.json"]];
        AssertSays(await VerifyAsync(export), 0, "Held against 2 checkpoints");

        EditLines(Tomorrow, lines => lines.RemoveAt(2));
        AssertSays(await VerifyAsync(), 0, "open");
        AssertSays(await VerifyAsync(export), 1, $"{Tomorrow}:3: the tail of the file was cut");

        File.Delete(InLogs(Tomorrow));
        AssertSays(await VerifyAsync(export), 1, $"{Tomorrow}: the file was removed");

        File.Delete(InLogs(Today));
        AssertSays(await VerifyAsync(export), 1, "2 problems");
    }

    [UnixFact]
    public async Task A_chain_that_was_computed_again_is_found_by_a_checkpoint_in_its_middle()
    {
        var application = Start().Write(Noon, 4);
        application.LogCheckpoint();
        application.Write(Noon, 2).Kill();
        Root.With("export.txt", _log[0]);

        EditLines(Today, lines =>
        {
            lines[1] = lines[1].Replace("u2", "u9");
            Forgery.ComputeAgain(lines);
        });

        AssertSays(await VerifyAsync(), 0);
        AssertSays(
            await VerifyAsync("--checkpoints", Root["export.txt"]),
            1,
            ":4: rewritten at or before this line",
            "no line is shown"
        );
    }

    [UnixFact]
    public async Task Machines_with_the_same_file_names_are_checked_together_and_cannot_stand_in_for_each_other()
    {
        WriteTwoDays();
        new Application(Root["other"], _log).Write(Noon).Write(Noon.AddDays(1)).Kill();
        AssertSays(await VerifyAsync(Root["other"]), 0, "in 4 files");

        File.Copy(Root[$"other/{Today}"], InLogs(Today), overwrite: true);

        AssertSays(await VerifyAsync(Root["other"]), 1, $"{InLogs(Today)}: the file was removed or replaced");
    }

    [UnixFact]
    public async Task Files_that_were_joined_into_one_are_still_checked()
    {
        WriteTwoDays();
        Root.With("all.txt", File.ReadAllText(InLogs(Today)) + File.ReadAllText(InLogs(Tomorrow)));

        AssertSays(await Tool.RunAsync("verify", Root["all.txt"]), 0, "Intact: 11 records in 1 file.");
    }

    [GeneratedRegex(",\"chain_seq\".*(?=}$)")]
    private static partial Regex Seal();

    private Application Start(string? key = null, int retentionDays = 365) => new(Logs, _log, key, retentionDays);

    private void WriteTwoDays(string? key = null) =>
        Start(key).Write(Noon, 8).Write(Noon.AddDays(1), 2).Stop(Noon.AddDays(1));
}
