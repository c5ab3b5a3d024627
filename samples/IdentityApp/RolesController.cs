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
    /// <summary>
    /// Gives a user this role in place of their others. Remove the mark, and the build reports AUDIT002.
    /// </summary>
    [HttpPost("/users/{email}/roles/{role}")]
    [Authorize(Roles = Roles.Admin)]
    [AuditEvent("ROLE_CHANGED", Action = "GRANTED", Level = LogLevel.Warning)]
    public async Task<IActionResult> Grant(string email, string role)
    {
        if (await users.FindByEmailAsync(email) is not { } user || !await roles.RoleExistsAsync(role))
        {
            return NotFound();
        }

        var result = await users.RemoveFromRolesAsync(user, await users.GetRolesAsync(user));
        if (result.Succeeded)
        {
            result = await users.AddToRoleAsync(user, role);
        }

        return result.Succeeded ? NoContent() : Conflict();
    }

    /// <summary>Makes the caller the administrator of a new installation.</summary>
    [HttpPost("/setup")]
    [AuditEvent("ROLE_CHANGED", Action = "FIRST_ADMIN", Level = LogLevel.Warning)]
    public async Task<IActionResult> BecomeFirstAdmin()
    {
        var admins = await users.GetUsersInRoleAsync(Roles.Admin);
        if (admins.Count > 0 || await users.GetUserAsync(User) is not { } user)
        {
            return Conflict();
        }

        if (!(await users.AddToRoleAsync(user, Roles.Admin)).Succeeded)
        {
            return Conflict();
        }

        await signIn.RefreshSignInAsync(user);
        return NoContent();
    }
}
