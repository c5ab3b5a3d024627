using AuditGen;
using Microsoft.AspNetCore.Identity;

namespace IdentityApp;

public static class Roles
{
    public const string Admin = "ADMIN";
    public const string Editor = "EDITOR";

    [AuditEvent("ROLE_CREATED")]
    public static Task<IdentityResult> CreateAsync(RoleManager<IdentityRole> roles, string role) =>
        roles.CreateAsync(new IdentityRole(role));
}
