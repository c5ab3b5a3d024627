using System.Text.Json;
using AuditGen.Stores;

namespace AuditGen.Runtime.Tests;

/// <summary>Marked methods that do what a test tells them to, and a store that reports what it is told.</summary>
internal static class Work
{
    [AuditEvent("OUTER")]
    public static void Run(Action body) => body();

    [AuditEvent("INNER")]
    public static void RunInner(Action body) => body();

    [AuditEvent("OUTER")]
    public static Task RunAsync(Func<Task> body) => body();

    [AuditEvent("OUTER")]
    public static bool Ask(Func<bool> body) => body();

    [AuditEvent("OUTER")]
    public static void For(string? userId, Action body) => body();

    [AuditEvent("OUTER", WhenChanged = true)]
    public static void WhenChanged(Action body) => body();

    public static AuditChange Grant(string role, string user = "u1") =>
        new(AuditChangeKind.Role, AuditChangeAction.Added, user, New: role);

    public static void Save(string role, AuditTransaction? transaction = null) =>
        AuditStore.Report([Grant(role)], transaction);

    /// <summary>
    /// Each record as <c>OUTER failure RolledBack u1 [Admin]</c>, with <c>?</c> and the names of what is unread.
    /// </summary>
    public static string[] Told(this AuditCapture capture) => [.. capture.Records.Select(Tell)];

    public static string Raw(this AuditRecord record, string member) =>
        JsonDocument.Parse(record.Json).RootElement.GetProperty(member).GetRawText();

    private static string Tell(AuditRecord record)
    {
        object?[] parts =
        [
            record.EventType,
            record["outcome"],
            record.FailureReason,
            record["user_id"],
            record.Changes.Count == 0 ? null : $"[{string.Join(' ', record.Changes.Select(change => change.New))}]",
            record["unread_fields"] is string[] unread ? $"?{string.Join(',', unread)}" : null,
        ];
        return string.Join(' ', parts.OfType<object>());
    }
}
