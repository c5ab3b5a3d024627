namespace AuditGen.EntityFrameworkCore.Tests.Support;

/// <summary>Puts records into short lines that a test can compare.</summary>
internal static class Recorded
{
    /// <summary>
    /// All changes, sorted, each like <c>Role Changed 1: Reader > Admin</c>. A role's own have <c>[Editor]</c> for the
    /// user.
    /// </summary>
    public static string[] Changes(this AuditCapture audit) =>
        [.. audit.Records.SelectMany(record => record.Changes).Select(Describe).Order(StringComparer.Ordinal)];

    /// <summary>All records in order, each like <c>ROLE_CHANGED success; Role Changed 1: Reader > Admin</c>.</summary>
    public static string[] Lines(this AuditCapture audit) =>
        [
            .. audit.Records.Select(record =>
                string.Join("; ", [$"{record.EventType} {OutcomeOf(record)}", .. record.Changes.Select(Describe)])
            ),
        ];

    private static string OutcomeOf(AuditRecord record) =>
        record.Json.Contains("unread_fields", StringComparison.Ordinal)
            ? "in doubt"
            : record.FailureReason ?? "success";

    private static string Describe(AuditChange change)
    {
        var whose = change.Role is null ? change.UserId : $"[{change.Role}]";
        var values = string.Join(" > ", new[] { change.Old, change.New }.OfType<string>());
        return $"{change.Kind} {change.Action} {whose}: {values}".TrimEnd(':', ' ');
    }
}
