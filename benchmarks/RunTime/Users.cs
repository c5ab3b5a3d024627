namespace AuditGen.Benchmarks.RunTime;

public interface IUsers
{
    void Grant(string userId, string role, string grantedBy, int days, Guid requestId);
}

public sealed class PlainUsers : IUsers
{
    public void Grant(string userId, string role, string grantedBy, int days, Guid requestId) { }
}

/// <summary>The marked methods. The typical one has five fields, of which two are value types.</summary>
internal static class Users
{
    public static readonly Guid RequestId = Guid.Parse("0f8fad5b-d9cb-469f-a165-70867728950e");

    [AuditEvent("ROLE_CHANGED")]
    public static void Grant(string userId, string role, string grantedBy, int days, Guid requestId) { }

    [AuditEvent("ROLE_CHANGED")]
    public static Task<bool> GrantAsync(string userId, DayOfWeek day, Task<bool> done) => done;

    [AuditEvent("ROLE_CHANGED")]
    public static ValueTask<bool> GrantValueAsync(string userId, DayOfWeek day) => new(true);

    [AuditEvent("ROLE_CHANGED")]
    public static void GrantSmall(string userId, string role, string grantedBy) { }

    [AuditEvent("ROLE_CHANGED")]
    public static void GrantAndSay(string role, string grantedBy, int days, Guid requestId) =>
        CurrentAudit.Set("user_id", "usr_123");

    public static void GrantTypical() => Grant("usr_123", "ADMIN", "usr_456", 30, RequestId);
}
