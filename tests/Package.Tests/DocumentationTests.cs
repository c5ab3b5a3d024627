using System.Text.RegularExpressions;

namespace AuditGen.Package.Tests;

/// <summary>The manual cannot drift from the product.</summary>
public partial class DocumentationTests
{
    private static readonly string Docs = Path.Combine(Feed.Repository, "docs");

    [Fact]
    public void Each_diagnostic_has_a_page_and_a_row_in_the_index()
    {
        var ids = Sources("src", "*.cs", "*.targets")
            .SelectMany(file => DefinedId().Matches(File.ReadAllText(file)))
            .Select(match => match.Groups[1].Value)
            .Distinct()
            .Order()
            .ToList();
        var index = File.ReadAllText(Path.Combine(Docs, "setup.md"));

        Assert.Equal(
            ids,
            Directory.GetFiles(Path.Combine(Docs, "rules")).Select(Path.GetFileNameWithoutExtension).Order()
        );
        Assert.All(ids, id => Assert.Contains($"| [{id}](rules/{id}.md) |", index, StringComparison.Ordinal));
    }

    [Fact]
    public void Each_link_leads_to_a_file_and_a_heading()
    {
        var links =
            from page in Sources("docs", "*.md")
                .Concat(Sources("samples", "*.md"))
                .Append(Path.Combine(Feed.Repository, "README.md"))
            from Match link in RelativeLink().Matches(File.ReadAllText(page))
            let target = link.Groups["path"].Length == 0
                ? page
                : Path.Combine(Path.GetDirectoryName(page)!, link.Groups["path"].Value)
            select (Text: $"{page}: {link.Value}", Target: target, Anchor: link.Groups["anchor"].Value);

        Assert.NotEmpty(links);
        Assert.Empty(
            links
                .Where(link =>
                    !Path.Exists(link.Target) || (link.Anchor.Length > 0 && !Anchors(link.Target).Contains(link.Anchor))
                )
                .Select(link => link.Text)
        );
    }

    private static IEnumerable<string> Sources(string folder, params string[] patterns) =>
        patterns
            .SelectMany(pattern =>
                Directory.GetFiles(Path.Combine(Feed.Repository, folder), pattern, SearchOption.AllDirectories)
            )
            .Where(file =>
                !Path.GetRelativePath(Feed.Repository, file)
                    .Split(Path.DirectorySeparatorChar)
                    .Intersect(["bin", "obj"])
                    .Any()
            );

    private static IEnumerable<string> Anchors(string page) =>
        File.ReadLines(page)
            .Where(line => line.StartsWith('#'))
            .Select(line =>
                string.Concat(
                        line.TrimStart('#', ' ')
                            .ToLowerInvariant()
                            .Where(character => char.IsLetterOrDigit(character) || character is ' ' or '-' or '_')
                    )
                    .Replace(' ', '-')
            );

    [GeneratedRegex(@"= ?""(AUDIT\d{3})""")]
    private static partial Regex DefinedId();

    [GeneratedRegex(@"\]\((?!https?:)(?<path>[^)#\s]*)(#(?<anchor>[^)]+))?\)")]
    private static partial Regex RelativeLink();
}
