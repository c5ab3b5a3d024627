using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace AuditGen.AspNetCore.Identity;

/// <summary>
/// Takes the place of the stock manager. A failed password reaches nothing else: not the authentication service, and no
/// log with its user.
/// </summary>
internal sealed class AuditedSignInManager<TUser>(
    UserManager<TUser> userManager,
    IHttpContextAccessor contextAccessor,
    IUserClaimsPrincipalFactory<TUser> claimsFactory,
    IOptions<IdentityOptions> optionsAccessor,
    ILogger<SignInManager<TUser>> logger,
    IAuthenticationSchemeProvider schemes,
    IUserConfirmation<TUser> confirmation
)
    : SignInManager<TUser>(userManager, contextAccessor, claimsFactory, optionsAccessor, logger, schemes, confirmation),
        IAuditedManager
    where TUser : class
{
    public override Task<SignInResult> PasswordSignInAsync(
        string userName,
        string password,
        bool isPersistent,
        bool lockoutOnFailure
    ) =>
        SignInHooks<TUser>.PasswordSignInAsync(
            this,
            base.PasswordSignInAsync,
            userName,
            password,
            isPersistent,
            lockoutOnFailure
        );

    public override Task<SignInResult> PasswordSignInAsync(
        TUser user,
        string password,
        bool isPersistent,
        bool lockoutOnFailure
    ) =>
        SignInHooks<TUser>.PasswordSignInAsync(
            this,
            base.PasswordSignInAsync,
            user,
            password,
            isPersistent,
            lockoutOnFailure
        );

    public override Task<SignInResult> CheckPasswordSignInAsync(TUser user, string password, bool lockoutOnFailure) =>
        SignInHooks<TUser>.CheckPasswordSignInAsync(
            this,
            base.CheckPasswordSignInAsync,
            user,
            password,
            lockoutOnFailure
        );

    public override Task<SignInResult> TwoFactorSignInAsync(
        string provider,
        string code,
        bool isPersistent,
        bool rememberClient
    ) =>
        SignInHooks<TUser>.TwoFactorSignInAsync(
            this,
            base.TwoFactorSignInAsync,
            provider,
            code,
            isPersistent,
            rememberClient
        );

    public override Task<SignInResult> TwoFactorAuthenticatorSignInAsync(
        string code,
        bool isPersistent,
        bool rememberClient
    ) =>
        SignInHooks<TUser>.TwoFactorAuthenticatorSignInAsync(
            this,
            base.TwoFactorAuthenticatorSignInAsync,
            code,
            isPersistent,
            rememberClient
        );

    public override Task<SignInResult> TwoFactorRecoveryCodeSignInAsync(string recoveryCode) =>
        SignInHooks<TUser>.TwoFactorRecoveryCodeSignInAsync(this, base.TwoFactorRecoveryCodeSignInAsync, recoveryCode);

    public override Task<SignInResult> ExternalLoginSignInAsync(
        string loginProvider,
        string providerKey,
        bool isPersistent,
        bool bypassTwoFactor
    ) =>
        SignInHooks<TUser>.ExternalLoginSignInAsync(
            this,
            base.ExternalLoginSignInAsync,
            loginProvider,
            providerKey,
            isPersistent,
            bypassTwoFactor
        );

#if NET10_0_OR_GREATER
    public override Task<SignInResult> PasskeySignInAsync(string credentialJson) =>
        SignInHooks<TUser>.PasskeySignInAsync(this, base.PasskeySignInAsync, credentialJson);
#endif

    public override Task<bool> CanSignInAsync(TUser user) =>
        SignInHooks<TUser>.CanSignInAsync(this, base.CanSignInAsync, user);
}
