namespace AuditGen.AspNetCore.Tests.Support;

public static class Roles
{
    [AuditEvent("ROLE_CHANGED", Action = "GRANTED")]
    public static void Grant(string userId, string role = "ADMIN", int days = 30) { }
}
