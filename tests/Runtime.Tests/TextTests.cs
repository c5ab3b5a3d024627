using System.Text;
using System.Text.Json;
using CsCheck;

namespace AuditGen.Runtime.Tests;

/// <summary>Any string gives one valid JSON line and one line of message.</summary>
public class TextTests
{
    private const string LineEnds = "\r\n\u000b\u000c\u0085\u2028\u2029";

    private static readonly Gen<string> AnyText = Gen.String[
        Gen.Frequency(
            (3, Gen.Char[' ', '~']),
            (2, Gen.Char['\0', '\uffff']),
            (2, Gen.Char[LineEnds + "\0\u001b\"\\{}\u202e\ud83d\ude00"])
        ),
        0,
        1100
    ];

    [Fact]
    public void Any_text_gives_one_valid_line_and_one_line_of_message()
    {
        var random = new PCG(stream: 1, seed: 20260105);
        for (var sample = 0; sample < 500; sample++)
        {
            AssertStaysText(AnyText.Generate(random, null, out _));
        }
    }

    [Fact]
    public void Ten_megabytes_are_cut() => AssertStaysText(new string('\u2028', 10_000_000));

    [Fact]
    public void A_cut_never_splits_a_surrogate_pair() =>
        Assert.Equal(new string('a', 1023), AssertStaysText(new string('a', 1023) + "😀"));

    [Fact]
    public void A_value_that_could_break_the_line_is_kept_out_of_the_template()
    {
        using var provider = new MemoryProvider();
        using var connection = AuditLog.Connect(provider.Factory);

        Users.Grant("{a}\nFORGED");

        Assert.EndsWith(
            """user_id="{{a}}\nFORGED" days=1""",
            (string)Assert.Single(provider.Entries).State[^1].Value!,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void One_unprintable_character_is_noticed_wherever_it_stands()
    {
        var texts =
            from length in Enumerable.Range(1, 20)
            from position in Enumerable.Range(0, length)
            from character in "\0\n\u001f ~\u007f\u0080\u009f\u00a0é\u2028\u202e\uffff"
            select (
                Text: new string('a', length).Remove(position, 1).Insert(position, $"{character}"),
                IsPlain: " ~\u00a0é\uffff".Contains(character, StringComparison.Ordinal)
            );

        Assert.All(texts, text => Assert.Equal(text.IsPlain, CompilerServices.AuditValue.IsPlainText(text.Text)));
    }

    private static string AssertStaysText(string text)
    {
        using var provider = new MemoryProvider();
        var sink = new MemorySink();
        using var connection = AuditLog.Connect(new AuditTrail(sink, provider.Factory));
        using var context = AuditContext.Begin(actorId: text);

        Users.Grant(text);

        var line = Assert.Single(sink.Lines);
        Assert.Equal(
            "\n",
            string.Concat(line.SkipWhile(character => !LineEnds.Contains(character, StringComparison.Ordinal)))
        );
        Assert.DoesNotContain(Assert.Single(provider.Entries).Message, character =>
            char.IsControl(character) || LineEnds.Contains(character, StringComparison.Ordinal)
        );

        var record = JsonDocument.Parse(line).RootElement;
        var written = record.GetProperty("user_id").GetString()!;
        Assert.InRange(written.Length, Math.Min(text.Length, 1023), 1024);

        // Encoding replaces half a surrogate pair, as the record does.
        Assert.Equal(Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text[..written.Length])), written);
        Assert.Equal(written, record.GetProperty("actor_id").GetString());
        Assert.Equal(text.Length > 1024, record.TryGetProperty("truncated_fields", out _));
        return written;
    }
}
