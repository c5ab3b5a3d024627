using Microsoft.CodeAnalysis.MSBuild;

namespace AuditGen.Cli.Reports.Loading;

/// <summary>The projects of a target, loaded.</summary>
/// <param name="Solution">Those that loaded whole.</param>
/// <param name="Skipped">Those that were left out, which an included project may have brought in after all.</param>
internal sealed record LoadedProjects(Solution Solution, IReadOnlyList<SkippedProject> Skipped) : IDisposable
{
    public void Dispose() => Solution.Workspace.Dispose();
}

/// <summary>Loads projects as an editor does.</summary>
internal static class WorkspaceLoader
{
    public static async Task<LoadedProjects> LoadAsync(
        Target target,
        LoadPlan plan,
        Action<string> say,
        CancellationToken cancellationToken
    )
    {
        if (plan.Projects.Count == 0)
        {
            throw ReportErrors.NothingToCheck(target.Name, plan.Skipped);
        }

        if (plan.Projects.Where(project => !File.Exists(project.File)).ToList() is [_, ..] gone)
        {
            throw ReportErrors.WithDetails(
                $"{target.Name} lists projects that do not exist",
                [.. gone.Select(project => target.Relative(project.File))],
                "Restore their files, or remove them from the solution."
            );
        }

        using var files = new LoadFiles(target, plan);
        var workspace = MSBuildWorkspace.Create(files.Properties());
        try
        {
            var progress = new LoadProgress(target, say);
            foreach (var file in files.ToOpen())
            {
                await OpenAsync(workspace, file, target, progress, cancellationToken);
            }

            var problems = new LoadProblems(workspace, target);
            var excused = problems.ExcuseTests();
            problems.Verify(say);
            return new(
                Without(workspace.CurrentSolution, excused),
                [
                    .. plan.Skipped,
                    .. excused.Select(file => new SkippedProject(target.Relative(file), SkippedProject.BrokenTest)),
                ]
            );
        }
        catch
        {
            workspace.Dispose();
            throw;
        }
    }

    private static Solution Without(Solution solution, IReadOnlyList<string> files) =>
        solution
            .Projects.Where(project => files.Contains(project.FilePath))
            .Aggregate(solution, (rest, project) => rest.RemoveProject(project.Id));

    private static async Task OpenAsync(
        MSBuildWorkspace workspace,
        string file,
        Target target,
        LoadProgress progress,
        CancellationToken cancellationToken
    )
    {
        // An earlier project may have brought in this one as its reference.
        if (workspace.CurrentSolution.Projects.Any(project => project.FilePath == file))
        {
            return;
        }

        try
        {
            if (target.Solution is null)
            {
                await workspace.OpenProjectAsync(file, progress, cancellationToken);
            }
            else
            {
                await workspace.OpenSolutionAsync(file, progress, cancellationToken);
            }
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            throw ReportErrors.FailedToLoad(target.Relative(target.Solution ?? file), failure);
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
