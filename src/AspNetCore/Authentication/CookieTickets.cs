using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.Options;

namespace AuditGen.AspNetCore.Authentication;

/// <summary>
/// Reads whose session a sign-out ends. <c>AuthenticateAsync</c> would run the application's validation, and during
/// a revocation, which signs out from within that very call, it would wait for itself for ever.
/// </summary>
internal static class CookieTickets
{
    private const string StoreKeyClaim = "Microsoft.AspNetCore.Authentication.Cookies-SessionId";

    /// <summary>Null unless the request has a cookie of that scheme that is still in force.</summary>
    public static async Task<AuthenticationTicket?> ReadAsync(HttpContext context, string scheme)
    {
        var options = context
            .RequestServices.GetRequiredService<IOptionsMonitor<CookieAuthenticationOptions>>()
            .Get(scheme);
        if (options.CookieManager.GetRequestCookie(context, options.Cookie.Name!) is not { Length: > 0 } cookie)
        {
            return null;
        }

        var binding = context.Features.Get<ITlsTokenBindingFeature>()?.GetProvidedTokenBindingId();
        var ticket = options.TicketDataFormat.Unprotect(
            cookie,
            binding is null ? null : Convert.ToBase64String(binding)
        );
        if (options.SessionStore is { } store)
        {
            ticket = ticket?.Principal.FindFirst(StoreKeyClaim) is { } key
                ? await store.RetrieveAsync(key.Value, context, CancellationToken.None)
                : null;
        }

        var hasExpired = ticket?.Properties.ExpiresUtc < (options.TimeProvider ?? TimeProvider.System).GetUtcNow();
        return hasExpired ? null : ticket;
    }
}
