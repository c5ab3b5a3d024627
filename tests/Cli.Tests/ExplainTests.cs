using AuditGen.Cli.Explain;

namespace AuditGen.Cli.Tests;

public sealed class ExplainTests
{
    private readonly ToolRunner _tool = new();

    [Fact]
    public async Task Every_listed_rule_has_a_page_that_starts_with_its_title()
    {
        var titles = (await _tool.RunAsync("explain")).Output.Split(
            Environment.NewLine,
            StringSplitOptions.RemoveEmptyEntries
        );

        Assert.Contains(titles, title => title.StartsWith("AUDIT017: ", StringComparison.Ordinal));
        await Assert.AllAsync(titles, async title =>
            Assert.StartsWith(
                title + Environment.NewLine + "===",
                (await _tool.RunAsync("explain", title[..8])).Output,
                StringComparison.Ordinal
            )
        );
    }

    [Theory]
    [InlineData("audit003")]
    [InlineData("3")]
    public async Task An_id_can_be_written_loosely(string id) =>
        Assert.Equal(await _tool.RunAsync("explain", "AUDIT003"), await _tool.RunAsync("explain", id));

    [Fact]
    public async Task An_unknown_id_is_an_error_that_says_which_there_are()
    {
        var outcome = await _tool.RunAsync("explain", "CS8600");

        Assert.Equal((2, ""), (outcome.Status, outcome.Output));
        Assert.Contains(
            "There is no rule 'CS8600'. The ids go from AUDIT001 to ",
            outcome.Error,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_page_loses_its_markup_and_keeps_its_code() =>
        Assert.Equal(
            """
            Fix
            ---

            See Routes and use `List<T>`, which is a sentence that is long enough to go on
            to a second line.

                if (a)
                    b(**c);

            - `key`
                Meaning: Its value

            1. First
            2. Second

            """,
            PlainText.Render(
                """
                ## Fix
                See [Routes](../routes.md) and **use** `List<T>`, which is a sentence that is long enough to go on to a second line.
                ```csharp
                if (a)
                    b(**c);
                ```

                | Key | Meaning |
                | --- | --- |
                | `key` | Its value |

                1. First
                2. Second
                """,
                hasColor: false
            ),
            ignoreLineEndingDifferences: true
        );
}
