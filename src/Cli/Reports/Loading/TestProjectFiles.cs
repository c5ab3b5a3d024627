using System.Xml;
using System.Xml.Linq;
using AuditGen.Cli.Shell;
using AuditGen.Shared.Text;

namespace AuditGen.Cli.Reports.Loading;

/// <summary>
/// Knows a test project by its file, so that one which does not restore or load cannot stand in a report's way.
/// </summary>
internal static class TestProjectFiles
{
    private static readonly string[] Frameworks =
    [
        "Microsoft.NET.Test.Sdk",
        "xunit",
        "xunit.v3",
        "NUnit",
        "MSTest",
        "MSTest.TestFramework",
        "TUnit",
    ];

    /// <summary>
    /// Whether it says so without a condition, itself or in the nearest <c>Directory.Build.props</c>.
    /// </summary>
    public static bool IsOne(string file)
    {
        if (Read(file) is not { } project)
        {
            return IsNamedSo(file);
        }

        var elements = new[] { Read(NearestProps(file)), project }
            .SelectMany(root => root?.Descendants() ?? [])
            .Where(element => !element.AncestorsAndSelf().Any(IsConditional))
            .ToList();
        if (elements.FindLast(element => element.Name.LocalName == "IsTestProject") is { } said)
        {
            return bool.TryParse(said.Value, out var isTest) && isTest;
        }

        var sdk = project.Attribute("Sdk")?.Value ?? "";
        return sdk.StartsWith("MSTest.Sdk", StringComparison.OrdinalIgnoreCase) || elements.Exists(ReferencesFramework);
    }

    /// <summary>The name alone is only trusted for a project that cannot be loaded.</summary>
    public static bool IsNamedSo(string file) =>
        Words.Split(Path.GetFileNameWithoutExtension(file)).Any(word => word is "test" or "tests" or "specs");

    private static bool IsConditional(XElement element) => element.Attribute("Condition") is not null;

    private static bool ReferencesFramework(XElement element) =>
        element.Name.LocalName == "PackageReference"
        && Frameworks.Contains(element.Attribute("Include")?.Value, StringComparer.OrdinalIgnoreCase);

    private static string? NearestProps(string file) =>
        Folders.Above(file).Select(folder => Path.Combine(folder, "Directory.Build.props")).FirstOrDefault(File.Exists);

    private static XElement? Read(string? file)
    {
        try
        {
            return file is null ? null : XElement.Parse(File.ReadAllText(file));
        }
        catch (Exception failure) when (failure is XmlException or IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
