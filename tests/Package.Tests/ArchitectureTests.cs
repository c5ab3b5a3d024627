using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace AuditGen.Package.Tests;

/// <summary>Holds the projects to the table in <c>docs/architecture.md</c>.</summary>
public partial class ArchitectureTests
{
    private static readonly string Sources = Path.Combine(Feed.Repository, "src");

    [Fact]
    public void Each_project_depends_on_exactly_what_the_page_allows()
    {
        var page = File.ReadAllText(Path.Combine(Feed.Repository, "docs", "architecture.md"));
        var table = page.Split("\n\n").Single(block => block.StartsWith("| Project |", StringComparison.Ordinal));
        var allowed = Row()
            .Matches(table)
            .Select(row =>
                Describe(
                    row.Groups["project"].Value,
                    Name().Matches(row.Groups["uses"].Value).Select(name => name.Groups[1].Value)
                )
            );
        var actual = Directory
            .GetDirectories(Sources)
            .SelectMany(folder => Directory.GetFiles(folder, "*.csproj"))
            .Select(project => Describe(FolderOf(project), Dependencies(project)));

        Assert.Equal(allowed.Order(), actual.Order());
    }

    private static string Describe(string project, IEnumerable<string> uses) =>
        $"{project}: {string.Join(", ", uses.Distinct().Order())}";

    private static string FolderOf(string project) => Path.GetFileName(Path.GetDirectoryName(project))!;

    /// <summary>
    /// What the project's code can name: its references, with those of the files that it imports, less the build's own
    /// tools.
    /// </summary>
    private static IEnumerable<string> Dependencies(string file)
    {
        var folder = Path.GetDirectoryName(file)!;
        foreach (var element in XDocument.Load(file).Descendants())
        {
            var include = (string?)element.Attribute("Include") ?? "";
            IEnumerable<string> found = element.Name.LocalName switch
            {
                "Import" => Dependencies(Path.Combine(folder, (string)element.Attribute("Project")!)),
                "ProjectReference" when element.Attribute("ReferenceOutputAssembly") is null => [FolderOf(include)],
                "PackageReference" or "FrameworkReference" when !IsBuildTool(include) => [include],
                _ => [],
            };
            foreach (var dependency in found)
            {
                yield return dependency;
            }
        }
    }

    private static bool IsBuildTool(string package) =>
        package == "PolySharp" || package.EndsWith("Analyzers", StringComparison.Ordinal);

    [GeneratedRegex(@"^\| `src/(?<project>\w+)` \|[^|]*\|(?<uses>[^|]*)\|$", RegexOptions.Multiline)]
    private static partial Regex Row();

    [GeneratedRegex("`([^`]+)`")]
    private static partial Regex Name();
}
