using AuditGen.AspNetCore.Requests;
using Microsoft.AspNetCore.Identity;

namespace AuditGen.AspNetCore.Identity.Changes;

/// <summary>Identity's values as facts.</summary>
internal static class Facts
{
    /// <summary>Identity finds a role whatever its case.</summary>
    public static Fact OfRole(string name) => new(AuditChangeKind.Role, name.ToUpperInvariant(), name);

    public static Fact OfClaim(Claim claim) =>
        new(AuditChangeKind.Permission, $"{claim.Type}\n{claim.Value}", ClaimText.Of(claim.Type, claim.Value));

    public static Fact OfLogin(string provider, string key) =>
        new(AuditChangeKind.Login, $"{provider}\n{key}", provider);

    /// <summary>It is there even without a key: a first key adds no second factor until that is turned on.</summary>
    public static Fact OfAuthenticatorKey(string? key) => new(AuditChangeKind.Mfa, "key", Text: null, key);

    public static Fact OfPasskey(byte[] id, string? name) =>
        new(AuditChangeKind.Mfa, Convert.ToHexString(id), "passkey", name);

    /// <summary>The facts that a manager's method names in its arguments.</summary>
    public static IEnumerable<Fact> NamedBy(Facet facet, object?[] arguments) =>
        (facet, arguments) switch
        {
            (Facet.Roles, [string role]) => [OfRole(role)],
            (Facet.Roles, [IEnumerable<string> roles]) => roles.Select(OfRole),
            (Facet.Claims, [IEnumerable<Claim> claims]) => claims.Select(OfClaim),
            (Facet.Claims, _) => arguments.OfType<Claim>().Select(OfClaim),
            (Facet.Logins, [UserLoginInfo login]) => [OfLogin(login.LoginProvider, login.ProviderKey)],
            (Facet.Logins, [string provider, string key]) => [OfLogin(provider, key)],
            (Facet.Passkeys, [byte[] id]) => [OfPasskey(id, name: null)],
#if NET10_0_OR_GREATER
            (Facet.Passkeys, [UserPasskeyInfo passkey]) => [OfPasskey(passkey.CredentialId, passkey.Name)],
#endif
            _ => [],
        };
}
