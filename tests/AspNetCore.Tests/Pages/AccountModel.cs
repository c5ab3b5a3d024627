using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace AuditGen.AspNetCore.Tests.Pages;

[IgnoreAntiforgeryToken]
public class AccountModel : PageModel
{
    public void OnGet() { }

    [AuditEvent("PASSWORD_CHANGED")]
    public async Task<IActionResult> OnPostAsync(string userId, string newPassword)
    {
        await Task.Yield();
        return ModelState.IsValid ? Redirect("/") : Page();
    }

    [AuditEvent("ACCOUNT_CLOSED")]
    public void OnPostClose(string userId, int days = 30) => ArgumentOutOfRangeException.ThrowIfNegative(days);
}
