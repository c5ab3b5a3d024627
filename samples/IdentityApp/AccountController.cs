using AuditGen;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;

namespace IdentityApp;

public record EmailForm(string NewEmail);

[ApiController]
[Authorize]
public class AccountController(UserManager<IdentityUser> users) : ControllerBase
{
    /// <summary>
    /// Its parameter names neither the user nor the old address. The record has both, because Identity saw them.
    /// </summary>
    [HttpPost("/account/email")]
    [AuditEvent("EMAIL_CHANGED", Level = LogLevel.Warning)]
    public async Task<IActionResult> ChangeEmail(EmailForm form)
    {
        if (await users.GetUserAsync(User) is not { } user)
        {
            return NotFound();
        }

        return (await users.SetEmailAsync(user, form.NewEmail)).Succeeded ? NoContent() : Conflict();
    }
}
