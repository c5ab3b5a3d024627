using AuditGen.AspNetCore.Events;
using AuditGen.Files;

namespace AuditGen.AspNetCore.Identity.Changes;

/// <summary>A method of a user or role manager that writes. The two share the names that they have in common.</summary>
/// <param name="Effect">What it does.</param>
/// <param name="Facets">Where to look for changes, apart from the object itself.</param>
internal sealed record WriteMethod(Effect Effect, params Facet[] Facets)
{
    private static readonly WriteMethod Plain = new(Effect.None);

    /// <summary>
    /// Every other method ends in this one, and so do a subclass's own, which may have changed anything.
    /// </summary>
    public static readonly WriteMethod Save = new(Effect.SavesEdits, Facet.Roles, Facet.Claims, Facet.Logins);

    public static readonly IReadOnlyDictionary<string, WriteMethod> ByName = new Dictionary<string, WriteMethod>
    {
        ["UpdateUserAsync"] = Save,
        ["UpdateRoleAsync"] = Save,
        ["UpdateAsync"] = new(Effect.SavesEdits),
        ["CreateAsync"] = new(Effect.Creates)
        {
            Incidental =
            [
                AuditChangeKind.UserName,
                AuditChangeKind.Email,
                AuditChangeKind.Password,
                AuditChangeKind.Mfa,
                AuditChangeKind.Lockout,
            ],
        },
        ["DeleteAsync"] = new(Effect.Deletes) { Incidental = Enum.GetValues<AuditChangeKind>() },

        ["AddToRoleAsync"] = new(Effect.Adds, Facet.Roles),
        ["AddToRolesAsync"] = new(Effect.Adds, Facet.Roles),
        ["RemoveFromRoleAsync"] = new(Effect.Removes, Facet.Roles),
        ["RemoveFromRolesAsync"] = new(Effect.Removes, Facet.Roles),

        ["AddClaimAsync"] = new(Effect.Adds, Facet.Claims),
        ["AddClaimsAsync"] = new(Effect.Adds, Facet.Claims),
        ["ReplaceClaimAsync"] = new(Effect.Replaces, Facet.Claims),
        ["RemoveClaimAsync"] = new(Effect.Removes, Facet.Claims),
        ["RemoveClaimsAsync"] = new(Effect.Removes, Facet.Claims),

        ["AddLoginAsync"] = new(Effect.Adds, Facet.Logins),
        ["RemoveLoginAsync"] = new(Effect.Removes, Facet.Logins),

        ["AddPasswordAsync"] = Plain with
        {
            OwnEvent = AuthEvents.PasswordSet,
        },
        ["ChangePasswordAsync"] = Plain with { OwnEvent = AuthEvents.PasswordChanged },
        ["ResetPasswordAsync"] = Plain with { OwnEvent = AuthEvents.PasswordReset },
        ["RemovePasswordAsync"] = Plain,

        ["SetTwoFactorEnabledAsync"] = Plain,
        ["ResetAuthenticatorKeyAsync"] = new(Effect.Renews, Facet.AuthenticatorKey),
        ["SetAuthenticationTokenAsync"] = new(Effect.None, Facet.AuthenticatorKey),
        ["RemoveAuthenticationTokenAsync"] = new(Effect.None, Facet.AuthenticatorKey),
        ["GenerateNewTwoFactorRecoveryCodesAsync"] = new(Effect.Renews, Facet.RecoveryCodes),
        ["RedeemTwoFactorRecoveryCodeAsync"] = Plain with { Incidental = [AuditChangeKind.Mfa] },

        // Each login with a passkey saves its counter.
        ["AddOrUpdatePasskeyAsync"] = new(Effect.Adds, Facet.Passkeys) { Incidental = [AuditChangeKind.Mfa] },
        ["RemovePasskeyAsync"] = new(Effect.Removes, Facet.Passkeys),

        ["SetUserNameAsync"] = Plain,
        ["SetEmailAsync"] = Plain,
        ["ChangeEmailAsync"] = Plain,
        ["ConfirmEmailAsync"] = Plain,
        ["SetPhoneNumberAsync"] = Plain,
        ["ChangePhoneNumberAsync"] = Plain,

        ["SetLockoutEnabledAsync"] = Plain,
        ["SetLockoutEndDateAsync"] = Plain,
        ["AccessFailedAsync"] = Plain with { Incidental = [AuditChangeKind.Lockout] },
        ["ResetAccessFailedCountAsync"] = Plain with { Incidental = [AuditChangeKind.Lockout] },
        ["UpdateSecurityStampAsync"] = Plain,
    };

    /// <summary>The kinds of what a store below may report of it that are no change of their own.</summary>
    public AuditChangeKind[] Incidental { get; init; } = [];

    /// <summary>The record that it gets when one of Identity's own endpoints calls it.</summary>
    public BuiltInEvent? OwnEvent { get; init; }
}
