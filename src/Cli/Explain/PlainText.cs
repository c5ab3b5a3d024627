using AuditGen.Cli.Shell;
using Markdig;
using Markdig.Extensions.Tables;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace AuditGen.Cli.Explain;

/// <summary>Lays out a Markdown page for a terminal.</summary>
internal sealed class PlainText(bool hasColor)
{
    private const int Width = 80;
    private const string Indent = "    ";

    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder().UsePipeTables().Build();

    public static string TitleOf(string markdown) =>
        TextOf(Markdown.Parse(markdown, Pipeline).Descendants<HeadingBlock>().First().Inline);

    public static string Render(string markdown, bool hasColor)
    {
        var lines = new PlainText(hasColor).OfBlocks(Markdown.Parse(markdown, Pipeline), Width);
        return string.Concat(lines.Select(line => line.TrimEnd() + Environment.NewLine));
    }

    private static string TextOf(Inline? inline) =>
        inline switch
        {
            LiteralInline literal => literal.Content.ToString(),
            CodeInline code => $"`{code.Content}`",
            HtmlInline html => html.Tag,
            HtmlEntityInline entity => entity.Transcoded.ToString(),
            AutolinkInline link => link.Url,
            LineBreakInline => " ",
            ContainerInline container => string.Concat(container.Select(TextOf)),
            _ => "",
        };

    private static string TextOf(TableCell cell) =>
        string.Join(' ', cell.OfType<LeafBlock>().Select(block => TextOf(block.Inline)));

    private static IEnumerable<string> Wrap(string text, int width) => Layout.Wrap(text, width).DefaultIfEmpty("");

    private static IEnumerable<string> Hanging(string marker, IEnumerable<string> lines) =>
        lines.Select((line, index) => (index == 0 ? marker : new string(' ', marker.Length)) + line);

    /// <summary>
    /// Cells of whole sentences do not fit side by side, so a row becomes an entry with its other cells below it.
    /// </summary>
    private static IEnumerable<string> OfTable(Table table, int width)
    {
        var rows = table.Cast<TableRow>().Select(row => row.Cast<TableCell>().Select(TextOf).ToList()).ToList();
        var headings = rows[0];
        foreach (var row in rows.Skip(1))
        {
            var details = row.Zip(headings, (cell, heading) => (Cell: cell, Heading: heading))
                .Skip(1)
                .Where(detail => detail.Cell.Length > 0)
                .SelectMany(detail => Wrap($"{detail.Heading}: {detail.Cell}", width - Indent.Length));
            foreach (var line in Hanging("- ", Wrap(row[0], width - 2)).Concat(Hanging(Indent, details)))
            {
                yield return line;
            }
        }
    }

    private IEnumerable<string> OfBlocks(ContainerBlock blocks, int width) =>
        blocks.SelectMany(block => OfBlock(block, width).Prepend("")).Skip(1);

    private IEnumerable<string> OfBlock(Block block, int width) =>
        block switch
        {
            HeadingBlock heading => OfHeading(TextOf(heading.Inline), heading.Level),
            CodeBlock code => Hanging(Indent, code.Lines.ToString().Split('\n')),
            Table table => OfTable(table, width),
            ListBlock list => OfList(list, width),
            ContainerBlock container => OfBlocks(container, width),
            LeafBlock leaf => Wrap(TextOf(leaf.Inline), width),
            _ => [],
        };

    private IEnumerable<string> OfHeading(string text, int level)
    {
        var underline = new string(level == 1 ? '=' : '-', Math.Min(text.Length, Width));
        return hasColor ? [Layout.Paint(text, Style.Bold, hasColor)] : [text, underline];
    }

    private IEnumerable<string> OfList(ListBlock list, int width) =>
        list.Cast<ListItemBlock>()
            .SelectMany(item =>
            {
                var marker = list.IsOrdered ? $"{item.Order}. " : "- ";
                return Hanging(marker, OfBlocks(item, width - marker.Length));
            });
}
