using System.Xml.Linq;

namespace AuditGen.Cli.Reports.Loading;

/// <summary>
/// Temporary files that make MSBuild's workspace follow a plan, since it reads no solution's configurations.
/// </summary>
internal sealed class LoadFiles(Target target, LoadPlan plan) : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("auditgen-");

    /// <summary>For a solution, a filter of the planned projects: one file is loaded by one MSBuild process.</summary>
    public IReadOnlyList<string> ToOpen()
    {
        var projects = plan.Projects.Select(project => project.File).ToList();
        if (target.Solution is null)
        {
            return projects;
        }

        var filter = Path.Combine(_folder.FullName, "planned.slnf");
        new SolutionFilter(target.Solution, projects).Write(filter);
        return [filter];
    }

    /// <summary>One configuration for all, or where they differ, an import that gives each project its own.</summary>
    public Dictionary<string, string> Properties()
    {
        var settings = plan.Projects.Select(project => (project.Configuration, project.Platform)).Distinct().ToList();
        if (settings is [(var configuration, null)])
        {
            return configuration is null ? [] : new() { ["Configuration"] = configuration };
        }

        var import = Path.Combine(_folder.FullName, "Configurations.props");
        new XElement("Project", plan.Projects.Select(PropertiesOf)).Save(import);
        return new() { ["CustomBeforeDirectoryBuildProps"] = Escape(import) };
    }

    public void Dispose() => _folder.Delete(recursive: true);

    private static XElement PropertiesOf(PlannedProject project) =>
        new(
            "PropertyGroup",
            new XAttribute("Condition", $"'$(MSBuildProjectFullPath)' == '{Escape(project.File)}'"),
            Property("Configuration", project.Configuration),
            Property("Platform", project.Platform)
        );

    private static XElement? Property(string name, string? value) => value is null ? null : new(name, Escape(value));

    private static string Escape(string text) =>
        string.Concat(
            text.Select(character =>
                "%$@';*?()".Contains(character, StringComparison.Ordinal) ? $"%{(int)character:X2}" : $"{character}"
            )
        );
}
