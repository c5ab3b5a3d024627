using AuditGen.Cli.Shell;

namespace AuditGen.Cli.Reports;

/// <summary>Says why no whole report can be made.</summary>
internal static class ReportErrors
{
    private const int MostDetails = 5;

    public static UsageException FailedToLoad(string file, Exception failure) =>
        WithDetails($"{file} failed to load", [failure.Message], "Make 'dotnet build' succeed on it, then try again.");

    public static UsageException NothingToCheck(string name, IReadOnlyList<SkippedProject> skipped)
    {
        if (skipped.Count == 0)
        {
            return new($"{name} has no C# project. Add its projects to the solution, or name one of them.");
        }

        return WithDetails(
            $"{name} has only projects that are not checked",
            [.. skipped.Select(project => $"{project.File} ({project.Reason})")],
            "Name the application's solution or project."
        );
    }

    public static UsageException WithDetails(string problem, IReadOnlyCollection<string> details, string remedy)
    {
        // MSBuild's messages can have several lines.
        var shown = details.Take(MostDetails).SelectMany(detail => detail.ReplaceLineEndings("\n").Split('\n'));
        string[] more = details.Count > MostDetails ? [$"and {details.Count - MostDetails} more"] : [];
        return new([$"{problem}:", .. shown.Concat(more).Select(line => $"  {line}"), remedy]);
    }
}
