using System.IO.Compression;
using System.Text;
using AuditGen.Cli.Tests.Trail.Support;
using CsCheck;

namespace AuditGen.Cli.Tests.Trail;

/// <summary>Files as they come back from other machines, and files that are ruined.</summary>
public sealed class ReaderTests : TrailTest
{
    private static readonly string[] Formats = ["text", "json", "csv", "html", "ocsf", "ecs"];

    private static readonly Dictionary<string, Func<string, byte[]>> Forms = new()
    {
        ["byte-order mark"] = text => Marked(Encoding.UTF8, text),
        ["CRLF"] = text => Encoding.UTF8.GetBytes(text.Replace("\n", "\r\n")),
        ["empty lines, and no last line feed"] = text => Encoding.UTF8.GetBytes(text.Replace("\n", "\n\r\n").TrimEnd()),
        ["UTF-16"] = text => Marked(Encoding.Unicode, text.Replace("\n", "\r\n")),
        ["UTF-16, big-endian"] = text => Marked(Encoding.BigEndianUnicode, text),
        ["UTF-16, unmarked"] = Encoding.Unicode.GetBytes,
        ["UTF-32"] = text => Marked(Encoding.UTF32, text),
        ["gzip"] = text => Compress(Encoding.UTF8.GetBytes(text)),
        ["gzip of UTF-16"] = text => Compress(Marked(Encoding.Unicode, text)),
        ["gzip in two members"] = text =>
            [.. Compress(Encoding.UTF8.GetBytes(text[..99])), .. Compress(Encoding.UTF8.GetBytes(text[99..]))],
    };

    [UnixFact]
    public async Task Every_form_of_a_file_gives_the_same_records_and_the_same_verdict()
    {
        new Application(Logs, []).Write(Noon, 1500).Stop(Noon);
        var text = File.ReadAllText(InLogs(Today));

        await Assert.AllAsync(Forms.Values, async form =>
        {
            File.WriteAllBytes(InLogs(Today), form(text));

            Assert.Equal(new Outcome(0, text, ""), await SearchAsync("--format", "json"));
            AssertSays(await VerifyAsync(), 0, "Intact: 1,501 records");
        });
    }

    [Theory]
    [InlineData("2026-03-01T12:00:00Z")]
    [InlineData("2026-03-01T12:00:00.0000000")]
    [InlineData("2026-03-01 12:00:00.000Z")]
    [InlineData("2026-03-01T17:30:00.0000000+05:30")]
    [InlineData("2026-03-01T07:00:00-0500")]
    public async Task A_timestamp_that_another_tool_has_written_again_keeps_its_instant(string timestamp)
    {
        Given(Today, RecordLine.Of(Noon, "DONE").Replace($"{Noon:O}", timestamp));

        AssertSays(await SearchAsync("--since", $"{Noon:O}", "--until", $"{Noon:O}"), 0, "2026-03-01 12:00:00  DONE");
    }

    [Fact]
    public async Task Standard_input_is_read_like_a_file()
    {
        var record = RecordLine.Of(Noon, "DONE") + '\n';
        Tool.Input = new GZipStream(
            new MemoryStream(Compress(Marked(Encoding.Unicode, record))),
            CompressionMode.Decompress
        );

        Assert.Equal(new Outcome(0, record, ""), await Tool.RunAsync("search", "-", "--format", "json"));
    }

    [Fact]
    public async Task Torn_and_foreign_lines_are_counted_whatever_the_filter_and_stop_nothing()
    {
        var record = RecordLine.Of(Noon, "DONE", "`user_id`:`u1`");
        Given(
            Today,
            "info: started",
            record[..70],
            "[1]",
            "{\"message\":\"other\"}",
            record.Replace("u1", "\\ud800"),
            record,
            "{]}"
        );
        File.AppendAllText(InLogs(Today), record[..^5]);

        var outcome = await SearchAsync("--user", "u1", "--format", "json");

        Assert.Equal(record + '\n', outcome.Output);
        AssertSays(outcome, 0, $"{Today}:2: skipped", "skipped 7 lines in all");
    }

    [Fact]
    public async Task A_line_in_a_legacy_code_page_is_named_and_not_guessed_at()
    {
        Root.With($"logs/{Today}", "");
        File.WriteAllText(InLogs(Today), RecordLine.Of(Noon, "DONE", "`user_id`:`zoë`") + '\n', Encoding.Latin1);

        AssertSays(await SearchAsync("--user", "zoë"), 0, ":1: skipped: it is not UTF-8");
    }

    [Fact]
    public async Task A_line_above_the_limit_is_refused_and_the_next_is_read()
    {
        const int Limit = 16 * 1024 * 1024;
        var record = RecordLine.Of(Noon, "DONE", "`text`:``");
        string OfLength(int length) => record.Insert(record.Length - 2, new string('x', length - record.Length));
        Given(Today, OfLength(Limit), OfLength(Limit + 1), OfLength(Limit + 1_000_000), RecordLine.Of(Noon, "LAST"));

        var outcome = await SearchAsync("--event", "last");

        AssertSays(outcome, 0, ":2: skipped: it is longer than 16 MiB", ":3: skipped", "skipped 2 lines", "LAST");
        AssertSays(await VerifyAsync(), 1, ":2: longer than 16 MiB");
    }

    [UnixFact]
    public async Task A_compressed_file_that_was_cut_short_is_an_error_after_what_could_be_read()
    {
        new Application(Logs, []).Write(Noon, 3000).Stop(Noon);
        var packed = Compress(File.ReadAllBytes(InLogs(Today)));
        File.Delete(InLogs(Today));
        File.WriteAllBytes(InLogs(Today + ".gz"), packed[..(packed.Length / 2)]);

        AssertSays(await SearchAsync("--user", "u1"), 1, "ROLE_CHANGED", "damaged or cut short");
        AssertSays(await VerifyAsync(), 1, "damaged or cut short", "still sound: lines 1-");
    }

    [UnixFact]
    public async Task Random_and_truncated_bytes_never_crash_a_reader()
    {
        var random = new PCG(stream: 1, seed: 20260301);
        new Application(Logs, []).Write(Noon, 3).Write(Noon.AddDays(1), 3).Kill();
        var text = File.ReadAllText(InLogs(Tomorrow)) + File.ReadAllText(Directory.GetFiles(OldTrail).Single())[..2000];
        var samples = Forms.Values.Select(form => form(text)).ToArray();
        for (var round = 0; round < 300; round++)
        {
            var sample = samples[round % samples.Length];
            var bytes =
                round % 7 == 0
                    ? Gen.Byte.Array[0, 300].Generate(random, null, out _)
                    : sample[..(int)random.Next((uint)sample.Length)];
            for (var flips = bytes.Length == 0 ? 0 : random.Next(6); flips > 0; flips--)
            {
                bytes[random.Next((uint)bytes.Length)] = (byte)random.Next(256);
            }

            File.WriteAllBytes(InLogs(Tomorrow), bytes);

            Assert.InRange(
                (await SearchAsync("--format", Formats[round / samples.Length % Formats.Length])).Status,
                0,
                1
            );
            Assert.InRange((await VerifyAsync()).Status, 0, 1);
        }
    }

    [Fact]
    public async Task Any_value_under_any_known_name_gives_one_event_in_every_format()
    {
        var random = new PCG(stream: 1, seed: 20260301);
        var names = Gen.OneOfConst(
            "user_id",
            "user_ids",
            "email",
            "actor_id",
            "impersonator_id",
            "changes",
            "outcome",
            "action",
            "level",
            "count",
            "ip_address",
            "chain_seq",
            "request_method",
            "role",
            "unread_fields",
            "application",
            "",
            "a.b",
            "a_b"
        );
        var values = Gen.OneOfConst(
            "null",
            "1e999",
            "-1",
            "true",
            "``",
            "`\\u001b[2J\\n`",
            "[]",
            "[[null],{}]",
            "{`a`:1,`a`:2}",
            "[{`kind`:7,`action`:[],`new`:{},`new`:1}]",
            "[{`kind`:`role`,`action`:`ADDED`,`user_id`:`u1`}]"
        );
        var types = Gen.OneOfConst(
            "",
            "AUTH_LOGIN_SUCCESS",
            "AUTH_ACCESS_DENIED",
            "AUDIT_STARTED",
            "ROLE_CHANGED",
            "PASSWORD_CHANGED"
        );
        var members = Gen.Select(names, values, (name, value) => $"`{name}`:{value}").Array[0, 6];
        var records = Gen.Select(types, members, (type, list) =>
            RecordLine.Of(Noon, type, string.Join(',', list))
        ).Array[1000];
        Given(Today, records.Generate(random, null, out _));

        foreach (var format in Formats)
        {
            var outcome = await SearchAsync("--format", format);

            Assert.Equal((0, ""), (outcome.Status, outcome.Error));
            Assert.DoesNotContain('\e', outcome.Output);
            Assert.Equal(
                1000,
                LinesOf(outcome.Output).Count(line => line.Contains("12:00:00", StringComparison.Ordinal))
            );
        }
    }

    private static byte[] Marked(Encoding encoding, string text) => [.. encoding.Preamble, .. encoding.GetBytes(text)];

    private static byte[] Compress(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            gzip.Write(bytes);
        }

        return packed.ToArray();
    }
}
