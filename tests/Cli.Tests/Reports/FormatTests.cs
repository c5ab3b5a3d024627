using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using AuditGen.Cli.Reports;
using AuditGen.Cli.Reports.Formats;
using Markdig;

namespace AuditGen.Cli.Tests.Reports;

public partial class FormatTests
{
    private const string Hostile = "<img src=x> \"q\" | `a` [b](c) **d** &amp; https://e.test www.f.test";
    private const string Controls = "one\n# two\e[2J\u202E";

    [Fact]
    public void Source_text_stays_text_in_html() => AssertSameMarkup(HtmlFormat.Render);

    [Fact]
    public void Source_text_stays_text_in_markdown()
    {
        var pipeline = new MarkdownPipelineBuilder().UsePipeTables().UseAutoLinks().UseEmphasisExtras().Build();
        AssertSameMarkup(report =>
            Markdown
                .ToHtml(MarkdownFormat.Render(report), pipeline)
                .Replace("<!---->", "")
                .Replace("<code>", "")
                .Replace("</code>", "")
        );
    }

    [Fact]
    public void Source_text_cannot_start_a_line_or_steer_a_terminal()
    {
        var text = new TextFormat(hasColor: false).Render(With(Controls));

        Assert.Contains("one # two\uFFFD[2J\uFFFD", text);
        Assert.DoesNotContain('\e', text);
        Assert.DoesNotContain("\n#", text);
    }

    [Fact]
    public void Json_keeps_source_text_exactly() =>
        Assert.Equal(
            Hostile + Controls,
            (string?)
                JsonNode.Parse(JsonFormat.Render(With(Hostile + Controls)))!["projects"]![0]!["mutators"]![0]!["reason"]
        );

    [Fact]
    public void The_page_opens_with_the_chart_and_loads_nothing()
    {
        var page = HtmlFormat.Render(With("plain"));

        Assert.InRange(
            page.IndexOf("aria-label=\"1 exempt, 1 missing\"", StringComparison.Ordinal),
            0,
            page.IndexOf("name=\"status\"", StringComparison.Ordinal)
        );
        Assert.DoesNotMatch("<script|<link|src=|url\\(|@import|href=\"[^#]", page);
    }

    [Fact]
    public void Each_format_for_people_counts_the_gaps_beside_the_coverage()
    {
        var report = With("plain");

        Assert.Contains("<div class=\"alarm\"><dt>Records that name nobody</dt><dd>1</dd>", HtmlFormat.Render(report));
        Assert.Contains(
            "**Records that name nobody: 1** · Unaudited account changes: 0",
            MarkdownFormat.Render(report)
        );
        Assert.Matches(@"Coverage: 50%\.\s+1  Ways to run unrecorded", new TextFormat(hasColor: false).Render(report));
    }

    [Theory]
    [InlineData(9999, 1, "99.9%", false)]
    [InlineData(3, 0, "100%", true)]
    [InlineData(0, 0, "n/a", true)]
    public void A_gap_never_rounds_up_to_full_coverage(int audited, int missing, string share, bool isFull)
    {
        var counts = new Counts(audited, 0, 0, missing);

        Assert.Equal((share, isFull), (counts.Share(), counts.Reaches(100)));
    }

    private static void AssertSameMarkup(Func<Report, string> html)
    {
        var (plain, hostile) = (html(With("plain")), html(With(Hostile)));

        Assert.Equal(Tags().Matches(plain).Select(tag => tag.Value), Tags().Matches(hostile).Select(tag => tag.Value));
        Assert.Equal(
            Tags().Replace(plain, "").Split("plain").Length,
            WebUtility.HtmlDecode(Tags().Replace(hostile, "")).Split(Hostile).Length
        );
    }

    /// <summary>A report that has the text wherever source text can be.</summary>
    private static Report With(string text)
    {
        var place = new Place(text, 1, 1);
        return new(
            text,
            [
                new(
                    text,
                    text,
                    [
                        new(text, Status.Exempt, "role", text, null, text, place),
                        new(text, Status.Missing, "role", text, null, null, place),
                    ]
                ),
                new(text, text, []),
            ],
            [new(text, text, "Warning", [text], [text], text, place, [new(text, place)])],
            [place],
            [new(text, place, [text], text, place, text, Suppressed: false)],
            [new(text, "test project")],
            [
                new(GapKind.NamesNobody, "AUDIT019", text, place, text, Suppressed: false),
                new(GapKind.Unrecorded, "AUDIT021", text, null, text, Suppressed: true),
            ],
            [new("AUDIT_STARTED", "The application starts.", [place])],
            text
        );
    }

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tags();
}
