namespace AuditGen.Cli.Reports;

/// <summary>No whole report can be made. The message names the cause and what to do about it.</summary>
internal sealed class ReportException(string message) : Exception(message)
{
    private const int MaxDetails = 5;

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
