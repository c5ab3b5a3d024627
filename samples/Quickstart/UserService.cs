using AuditGen;
using Microsoft.Extensions.Logging;

namespace Quickstart;

internal sealed class UserService(UserStore store)
{
    [AuditEvent("ROLE_CHANGED", Action = "GRANTED", Level = LogLevel.Warning)]
    public Task<bool> GrantRole(string userId, string role) => store.SetRole(userId, role);

    [AuditEvent("PASSWORD_CHANGED")]
    public Task<bool> ChangePassword(string userId, string newPassword) => store.SetPassword(userId, newPassword);
}
