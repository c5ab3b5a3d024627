using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Identity;

namespace AuditGen.AspNetCore.Events;

/// <summary>
/// The values of <c>auth_method</c>. The <c>amr</c> claim would not do: Identity calls a passkey a password there.
/// </summary>
internal static class AuthMethods
{
    public const string Password = "password";
    public const string TwoFactor = "two_factor";
    public const string RecoveryCode = "recovery_code";
    public const string External = "external";
    public const string Passkey = "passkey";
    public const string RefreshToken = "refresh_token";

    /// <summary>A sign-in itself shows only that it came from an external provider.</summary>
    public static string? ShownBy(ClaimsPrincipal principal, AuthenticationProperties properties)
    {
        // Remote handlers leave the property; Identity's pages pass the provider's name as the claim.
        var isFromProvider = properties.Items.ContainsKey(".AuthScheme") || principal.Identities.Any(NamesProvider);
        return isFromProvider ? External : null;
    }

    private static bool NamesProvider(ClaimsIdentity identity) =>
        identity.AuthenticationType == IdentityConstants.ApplicationScheme
        && identity.FindFirst(ClaimTypes.AuthenticationMethod) is not null;
}
