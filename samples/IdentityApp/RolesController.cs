using AuditGen;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;

namespace IdentityApp;

[ApiController]
[Authorize]
public class RolesController(
    UserManager<IdentityUser> users,
    RoleManager<IdentityRole> roles,
    SignInManager<IdentityUser> signIn
) : ControllerBase
{
    /// <summary>Remove the mark, and the build reports AUDIT002.</summary>
    [HttpPost("/users/{email}/roles/{role}")]
    [Authorize(Roles = Roles.Admin)]
    [AuditEvent("ROLE_CHANGED", Action = "GRANTED", Level = LogLevel.Warning)]
    public async Task<IActionResult> Grant(string email, string role)
    {
        if (await users.FindByEmailAsync(email) is not { } user || !await roles.RoleExistsAsync(role))
        {
            return NotFound();
        }

        return (await users.AddToRoleAsync(user, role)).Succeeded ? NoContent() : Conflict();
    }

    /// <summary>Makes the caller the administrator of a new installation.</summary>
    [HttpPost("/setup")]
    [AuditEvent("ROLE_CHANGED", Action = "FIRST_ADMIN", Level = LogLevel.Warning)]
    public async Task<IActionResult> BecomeFirstAdmin()
    {
        if (
            (await users.GetUsersInRoleAsync(Roles.Admin)).Count > 0
            || await users.GetUserAsync(User) is not { } user
            || !(await users.AddToRoleAsync(user, Roles.Admin)).Succeeded
        )
        {
            return Conflict();
        }

        await signIn.RefreshSignInAsync(user);
        return NoContent();
    }
}
