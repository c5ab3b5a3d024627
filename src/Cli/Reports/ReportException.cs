namespace AuditGen.Cli.Reports;

/// <summary>No whole report can be made. The message names the cause and what to do about it.</summary>
internal sealed class ReportException(string message) : Exception(message)
{
    private const int MaxDetails = 5;

    public static ReportException FailedToLoad(string file, Exception failure) =>
        WithDetails($"{file} failed to load", [failure.Message], "Make 'dotnet build' succeed on it, then try again.");

    public static ReportException NothingToCheck(string name, IReadOnlyList<SkippedProject> skipped) =>
        skipped.Count == 0
            ? new($"{name} has no C# project. Add its projects to the solution, or name one of them.")
            : WithDetails(
                $"{name} has only projects that are not checked",
                [.. skipped.Select(project => $"{project.File} ({project.Reason})")],
                "Name the application's solution or project."
            );

    public static ReportException WithDetails(string problem, IReadOnlyCollection<string> details, string remedy)
    {
        var more = details.Count > MaxDetails ? [$"and {details.Count - MaxDetails} more"] : Array.Empty<string>();
        return new(
            string.Join(
                '\n',
                [$"{problem}:", .. details.Take(MaxDetails).Concat(more).Select(detail => $"  {detail}"), remedy]
            )
        );
    }
}
