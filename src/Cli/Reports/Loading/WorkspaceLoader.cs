using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.CodeAnalysis.MSBuild;

namespace AuditGen.Cli.Reports.Loading;

/// <summary>Loads projects as an editor does. MSBuild's workspace goes on past a project that fails, and a report must not.</summary>
internal static class WorkspaceLoader
{
    private const string FromMSBuild = "Msbuild failed when processing the file";

    public static async Task<Workspace> LoadAsync(
        Target target,
        string? configuration,
        Action<string> say,
        CancellationToken cancellationToken
    )
    {
        var workspace = MSBuildWorkspace.Create(
            configuration is null ? [] : new Dictionary<string, string> { ["Configuration"] = configuration }
        );
        try
        {
            await OpenAsync(workspace, target, new LoadProgress(target, say), cancellationToken);
            Verify(workspace, target, say);
            return workspace;
        }
        catch
        {
            workspace.Dispose();
            throw;
        }
    }

    private static async Task OpenAsync(
        MSBuildWorkspace workspace,
        Target target,
        LoadProgress progress,
        CancellationToken cancellationToken
    )
    {
        // An earlier project may have brought in a later one as its reference.
        foreach (
            var file in target.Files.Where(file =>
                workspace.CurrentSolution.Projects.All(project => project.FilePath != file)
            )
        )
        {
            try
            {
                await (
                    Target.IsSolution(file)
                        ? workspace.OpenSolutionAsync(file, progress, cancellationToken)
                        : (Task)workspace.OpenProjectAsync(file, progress, cancellationToken)
                );
            }
            catch (Exception failure) when (failure is not OperationCanceledException)
            {
                throw ReportException.WithDetails(
                    $"{target.Relative(file)} failed to load",
                    [failure.Message],
                    "Make 'dotnet build' succeed on it, then try again."
                );
            }
        }
    }

    private static void Verify(MSBuildWorkspace workspace, Target target, Action<string> say)
    {
        var projects = workspace
            .CurrentSolution.Projects.Where(project => project.Language == LanguageNames.CSharp)
            .ToList();
        List<string> unrestored =
        [
            .. projects
                .Where(IsUnrestored)
                .Select(project => target.Relative(project.FilePath!))
                .Distinct()
                .Order(StringComparer.Ordinal),
        ];
        if (unrestored.Count > 0)
        {
            throw ReportException.WithDetails(
                "Packages have not been restored for",
                unrestored,
                "Run 'dotnet restore' on them, then try again."
            );
        }

        var problems = workspace
            .Diagnostics.Where(problem => problem.Kind == WorkspaceDiagnosticKind.Failure)
            .Select(problem => problem.Message)
            .Distinct()
            .ToList();
        List<string> failures =
        [
            .. problems.Where(problem => !IsAboutOtherLanguage(problem) && !IsOnlyWarning(problem, projects)),
            .. projects
                .Where(project => project.MetadataReferences.Count == 0)
                .Select(project =>
                    $"{target.Relative(project.FilePath!)} has no references, not even to its framework."
                ),
        ];
        if (failures.Count > 0)
        {
            throw ReportException.WithDetails(
                "A project failed to load",
                failures,
                "Make 'dotnet build' succeed, then try again."
            );
        }

        problems.ForEach(problem =>
            say(
                $"warning: {problem.Replace($"{FromMSBuild} ", "", StringComparison.Ordinal).Replace(" with message:", ":", StringComparison.Ordinal)}"
            )
        );
        if (projects.Count == 0)
        {
            throw new ReportException(
                $"{target.Name} has no C# project. Add its projects to the solution, or name one of them."
            );
        }
    }

    // A project in another language cannot be opened, and has no C# to miss.
    private static bool IsAboutOtherLanguage(string problem) =>
        problem.Contains("proj'", StringComparison.Ordinal)
        && !problem.Contains(".csproj", StringComparison.OrdinalIgnoreCase);

    // The workspace calls each MSBuild warning a failure. An error stops the build before it writes the compiler's settings.
    private static bool IsOnlyWarning(string problem, List<Project> projects) =>
        projects
            .Where(project => problem.StartsWith($"{FromMSBuild} '{project.FilePath}'", StringComparison.Ordinal))
            .ToList()
            is [_, ..] frameworks
        && frameworks.All(project =>
            project.AnalyzerConfigDocuments.Any(settings =>
                settings.Name.EndsWith("GeneratedMSBuildEditorConfig.editorconfig", StringComparison.Ordinal)
            )
        );

    /// <summary>Whether an SDK-style project lacks the file that a restore leaves above its intermediate output, or has one with errors.</summary>
    private static bool IsUnrestored(Project project)
    {
        if (
            project.CompilationOutputInfo.AssemblyPath is not { } assembly
            || !File.ReadAllText(project.FilePath!).Contains("Sdk", StringComparison.Ordinal)
        )
        {
            return false;
        }

        var folders = new List<string> { Path.Combine(Path.GetDirectoryName(project.FilePath)!, "obj") };
        for (var folder = Path.GetDirectoryName(assembly); folder is not null; folder = Path.GetDirectoryName(folder))
        {
            folders.Add(folder);
        }

        return folders.Select(folder => Path.Combine(folder, "project.assets.json")).FirstOrDefault(File.Exists)
                is not { } assets
            || RecordsError(assets);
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

    private sealed class LoadProgress(Target target, Action<string> say) : IProgress<ProjectLoadProgress>
    {
        private readonly HashSet<string> _announced = [];

        public void Report(ProjectLoadProgress value)
        {
            if (_announced.Add(value.FilePath))
            {
                say($"Loading {target.Relative(value.FilePath)}");
            }
        }
    }
}
