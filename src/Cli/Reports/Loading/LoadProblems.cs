using System.Text.Json;
using System.Text.Json.Nodes;
using AuditGen.Cli.Shell;
using Microsoft.CodeAnalysis.MSBuild;

namespace AuditGen.Cli.Reports.Loading;

/// <summary>
/// What went wrong in a load. MSBuild's workspace goes on past a project that fails, and a report must not.
/// </summary>
internal sealed class LoadProblems(MSBuildWorkspace workspace, Target target)
{
    private const string FromMSBuild = "Msbuild failed when processing the file";

    private readonly List<Project> _projects =
    [
        .. workspace.CurrentSolution.Projects.Where(project => project.Language == LanguageNames.CSharp),
    ];

    private readonly List<string> _messages =
    [
        .. workspace
            .Diagnostics.Where(problem => problem.Kind == WorkspaceDiagnosticKind.Failure)
            .Select(problem => problem.Message)
            .Distinct(),
    ];

    /// <summary>
    /// Forgets the broken projects that are named as tests and that no other project needs, and gives their files.
    /// </summary>
    public IReadOnlyList<string> ExcuseTests()
    {
        var byIsTest = _projects.ToLookup(project => TestProjectFiles.IsNamedSo(project.FilePath!));
        var graph = workspace.CurrentSolution.GetProjectDependencyGraph();
        var needed = byIsTest[false]
            .SelectMany(project => graph.GetProjectsThatThisProjectTransitivelyDependsOn(project.Id))
            .ToHashSet();
        var files = byIsTest[true]
            .Where(project => !needed.Contains(project.Id) && IsBroken(project))
            .Select(project => project.FilePath!)
            .Distinct()
            .ToList();
        _projects.RemoveAll(project => files.Contains(project.FilePath!));
        _messages.RemoveAll(message => files.Exists(file => IsAbout(message, file)));
        return files;
    }

    /// <summary>Throws for what would leave the report incomplete, and says the rest.</summary>
    public void Verify(Action<string> say)
    {
        if (FilesOf(_projects.Where(IsUnrestored)) is [_, ..] unrestored)
        {
            throw ReportErrors.WithDetails(
                "Packages have not been restored for",
                unrestored,
                "Run 'dotnet restore' on them, then try again."
            );
        }

        var bare = FilesOf(_projects.Where(project => project.MetadataReferences.Count == 0));
        List<string> failures =
        [
            .. _messages.Where(IsFailure),
            .. bare.Select(file => $"{file} has no references, not even to its framework."),
        ];
        if (failures.Count > 0)
        {
            throw ReportErrors.WithDetails(
                "A project failed to load",
                failures,
                "Make 'dotnet build' succeed, then try again."
            );
        }

        foreach (var message in _messages)
        {
            var plain = message
                .Replace($"{FromMSBuild} ", "", StringComparison.Ordinal)
                .Replace(" with message:", ":", StringComparison.Ordinal);
            say($"warning: {plain.ReplaceLineEndings(" ")}");
        }
    }

    private static bool IsAbout(string message, string file) =>
        message.StartsWith($"{FromMSBuild} '{file}'", StringComparison.Ordinal);

    // A project in another language cannot be opened, and has no C# to miss.
    private static bool IsAboutOtherLanguage(string message) =>
        message.Contains("proj'", StringComparison.Ordinal)
        && !message.Contains(".csproj", StringComparison.OrdinalIgnoreCase);

    private static bool HasCompilerSettings(Project project) =>
        project.AnalyzerConfigDocuments.Any(settings =>
            settings.Name.EndsWith("GeneratedMSBuildEditorConfig.editorconfig", StringComparison.Ordinal)
        );

    /// <summary>
    /// Whether an SDK-style project lacks the file that a restore leaves above its output, or has one with errors.
    /// </summary>
    private static bool IsUnrestored(Project project)
    {
        var usesSdk = File.ReadAllText(project.FilePath!).Contains("Sdk", StringComparison.Ordinal);
        if (!usesSdk || project.CompilationOutputInfo.AssemblyPath is not { } assembly)
        {
            return false;
        }

        var folders = Folders.Above(assembly).Prepend(Path.Combine(Path.GetDirectoryName(project.FilePath)!, "obj"));

        var assets = folders.Select(folder => Path.Combine(folder, "project.assets.json")).FirstOrDefault(File.Exists);
        return assets is null || RecordsError(assets);
    }

    private static bool RecordsError(string assets)
    {
        try
        {
            return JsonNode.Parse(File.ReadAllText(assets))?["logs"] is JsonArray logs
                && logs.Any(entry => (string?)entry?["level"] == "Error");
        }
        catch (JsonException)
        {
            return true;
        }
    }

    private bool IsBroken(Project project) =>
        project.MetadataReferences.Count == 0
        || IsUnrestored(project)
        || _messages.Exists(message => IsAbout(message, project.FilePath!) && IsFailure(message));

    // The workspace calls each MSBuild warning a failure. After a real error, the compiler has no settings.
    private bool IsFailure(string message)
    {
        var frameworks = _projects.FindAll(project => IsAbout(message, project.FilePath!));
        var isOnlyWarning = frameworks.Count > 0 && frameworks.TrueForAll(HasCompilerSettings);
        return !isOnlyWarning && !IsAboutOtherLanguage(message);
    }

    private List<string> FilesOf(IEnumerable<Project> projects) =>
        [.. projects.Select(project => target.Relative(project.FilePath!)).Distinct().Order(StringComparer.Ordinal)];
}
