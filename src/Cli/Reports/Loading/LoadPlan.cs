using Microsoft.VisualStudio.SolutionPersistence.Model;
using Microsoft.VisualStudio.SolutionPersistence.Serializer;

namespace AuditGen.Cli.Reports.Loading;

/// <summary>A project to load, and what the solution builds it as. Null leaves the project its own default.</summary>
internal sealed record PlannedProject(string File, string? Configuration, string? Platform = null);

/// <summary>Which projects a build of the target would compile, and which of them need not be loaded at all.</summary>
/// <param name="Configuration">The configuration that was asked for, or else the solution's default.</param>
/// <param name="Projects">The projects to load.</param>
/// <param name="Skipped">The others.</param>
internal sealed record LoadPlan(
    string? Configuration,
    IReadOnlyList<PlannedProject> Projects,
    IReadOnlyList<SkippedProject> Skipped
)
{
    private static readonly string[] AnyPlatform = ["AnyCPU", "Any CPU", "Mixed Platforms"];

    public static async Task<LoadPlan> OfAsync(
        Target target,
        string? configuration,
        Action<string> say,
        CancellationToken cancellationToken
    )
    {
        if (target.Solution is null)
        {
            return Sort(target, configuration, target.Projects!.Select(file => BuiltAs(file, configuration)));
        }

        var solution = await ReadAsync(target, cancellationToken);
        var buildType = configuration ?? Prefer(solution.BuildTypes, ["Debug"]);
        var platform = Prefer(solution.Platforms, AnyPlatform);
        var members = solution.SolutionProjects.Select(project => Map(project, target, buildType, platform)).ToList();
        members = Filter(members, target);

        var isKnown =
            solution.BuildTypes.Count == 0 || solution.BuildTypes.Contains(buildType, StringComparer.OrdinalIgnoreCase);
        var buildsAny = isKnown && members.Exists(member => member.IsBuilt);
        if (members.Count > 0 && !buildsAny)
        {
            say($"warning: {target.Name} builds nothing in the configuration '{buildType}', so every project is read.");
            members = [.. members.Select(member => BuiltAs(member.Project.File, configuration))];
        }

        return Sort(target, buildType, members);
    }

    private static Member BuiltAs(string file, string? configuration) => new(new(file, configuration), IsBuilt: true);

    private static async Task<SolutionModel> ReadAsync(Target target, CancellationToken cancellationToken)
    {
        try
        {
            var serializer = SolutionSerializers.GetSerializerByMoniker(target.Solution!)!;
            return await serializer.OpenAsync(target.Solution!, cancellationToken);
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            throw ReportErrors.FailedToLoad(target.Relative(target.Solution!), failure);
        }
    }

    private static string Prefer(IReadOnlyList<string> offered, string[] wanted) =>
        offered.FirstOrDefault(name => wanted.Contains(name, StringComparer.OrdinalIgnoreCase))
        ?? (offered is [var first, ..] ? first : wanted[0]);

    private static Member Map(SolutionProjectModel project, Target target, string buildType, string platform)
    {
        var mapped = project.GetProjectConfiguration(buildType, platform);
        var ownPlatform = AnyPlatform.Contains(mapped.Platform, StringComparer.OrdinalIgnoreCase)
            ? null
            : mapped.Platform;
        return new(new(target.Resolve(project.FilePath), mapped.BuildType, ownPlatform), mapped.Build);
    }

    private static List<Member> Filter(List<Member> members, Target target)
    {
        if (target.Projects is not { } wanted)
        {
            return members;
        }

        var strangers = wanted
            .Except(members.Select(member => member.Project.File), StringComparer.OrdinalIgnoreCase)
            .ToList();
        if (strangers.Count > 0)
        {
            throw ReportErrors.WithDetails(
                $"The filter {target.Name} lists projects that its solution does not have",
                [.. strangers.Select(target.Relative)],
                "Remove them from the filter, or add them to the solution."
            );
        }

        return members.FindAll(member => wanted.Contains(member.Project.File, StringComparer.OrdinalIgnoreCase));
    }

    private static LoadPlan Sort(Target target, string? configuration, IEnumerable<Member> members)
    {
        var (projects, skipped) = (new List<PlannedProject>(), new List<SkippedProject>());
        foreach (var (project, isBuilt) in members)
        {
            var reason = project.File switch
            {
                _ when !isBuilt => $"not built in {configuration}",
                var file when !Target.IsCSharpProject(file) => SkippedProject.NotCSharp,
                var file when TestProjectFiles.IsOne(file) => SkippedProject.Test,
                _ => null,
            };
            if (reason is null)
            {
                projects.Add(project);
            }
            else
            {
                skipped.Add(new(target.Relative(project.File), reason));
            }
        }

        return new(configuration, projects, skipped);
    }

    private sealed record Member(PlannedProject Project, bool IsBuilt);
}
