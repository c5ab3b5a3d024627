using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;

namespace AuditGen.AspNetCore.Authentication;

/// <summary>
/// Finds the scheme that a call of the authentication service means. Without a name, that is a default.
/// </summary>
internal static class Schemes
{
    public static Task<AuthenticationScheme?> ForAuthenticateAsync(HttpContext context, string? name) =>
        name is null ? Of(context).GetDefaultAuthenticateSchemeAsync() : Of(context).GetSchemeAsync(name);

    public static Task<AuthenticationScheme?> ForChallengeAsync(HttpContext context, string? name) =>
        name is null ? Of(context).GetDefaultChallengeSchemeAsync() : Of(context).GetSchemeAsync(name);

    public static Task<AuthenticationScheme?> ForSignInAsync(HttpContext context, string? name) =>
        name is null ? Of(context).GetDefaultSignInSchemeAsync() : Of(context).GetSchemeAsync(name);

    public static Task<AuthenticationScheme?> ForSignOutAsync(HttpContext context, string? name) =>
        name is null ? Of(context).GetDefaultSignOutSchemeAsync() : Of(context).GetSchemeAsync(name);

    public static bool IsCookie(this AuthenticationScheme? scheme) =>
        typeof(CookieAuthenticationHandler).IsAssignableFrom(scheme?.HandlerType);

    /// <summary>Whether it sends the user to an external provider, and handles their return.</summary>
    public static bool IsRemote(this AuthenticationScheme? scheme) =>
        typeof(IAuthenticationRequestHandler).IsAssignableFrom(scheme?.HandlerType);

    private static IAuthenticationSchemeProvider Of(HttpContext context) =>
        context.RequestServices.GetRequiredService<IAuthenticationSchemeProvider>();
}
