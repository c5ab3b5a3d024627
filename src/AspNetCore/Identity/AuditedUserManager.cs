using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace AuditGen.AspNetCore.Identity;

/// <summary>Takes the place of the stock manager.</summary>
internal sealed class AuditedUserManager<TUser>(
    IUserStore<TUser> store,
    IOptions<IdentityOptions> optionsAccessor,
    IPasswordHasher<TUser> passwordHasher,
    IEnumerable<IUserValidator<TUser>> userValidators,
    IEnumerable<IPasswordValidator<TUser>> passwordValidators,
    ILookupNormalizer keyNormalizer,
    IdentityErrorDescriber errors,
    IServiceProvider services,
    ILogger<UserManager<TUser>> logger
)
    : UserManager<TUser>(
        store,
        optionsAccessor,
        passwordHasher,
        userValidators,
        passwordValidators,
        keyNormalizer,
        errors,
        services,
        logger
    ),
        IAuditedManager
    where TUser : class
{
    public override Task<TUser?> FindByIdAsync(string userId) =>
        UserHooks<TUser>.FindByIdAsync(Store, base.FindByIdAsync, userId);

    public override Task<TUser?> FindByNameAsync(string userName) =>
        UserHooks<TUser>.FindByNameAsync(Store, base.FindByNameAsync, userName);

    public override Task<TUser?> FindByEmailAsync(string email) =>
        UserHooks<TUser>.FindByEmailAsync(Store, base.FindByEmailAsync, email);

    public override Task<TUser?> FindByLoginAsync(string loginProvider, string providerKey) =>
        UserHooks<TUser>.FindByLoginAsync(Store, base.FindByLoginAsync, loginProvider, providerKey);

    public override Task<bool> CheckPasswordAsync(TUser user, string password) =>
        UserHooks<TUser>.CheckPasswordAsync(Store, base.CheckPasswordAsync, user, password);

    public override Task<bool> VerifyTwoFactorTokenAsync(TUser user, string tokenProvider, string token) =>
        UserHooks<TUser>.VerifyTwoFactorTokenAsync(Store, base.VerifyTwoFactorTokenAsync, user, tokenProvider, token);

    public override Task<IdentityResult> CreateAsync(TUser user) => WriteAsync(user, () => base.CreateAsync(user));

    public override Task<IdentityResult> CreateAsync(TUser user, string password) =>
        WriteAsync(user, () => base.CreateAsync(user, password));

    public override Task<IdentityResult> UpdateAsync(TUser user) => WriteAsync(user, () => base.UpdateAsync(user));

    public override Task<IdentityResult> DeleteAsync(TUser user) => WriteAsync(user, () => base.DeleteAsync(user));

    public override Task<IdentityResult> AddToRoleAsync(TUser user, string role) =>
        WriteAsync(user, () => base.AddToRoleAsync(user, role), [role]);

    public override Task<IdentityResult> AddToRolesAsync(TUser user, IEnumerable<string> roles) =>
        WriteAsync(user, () => base.AddToRolesAsync(user, roles), [roles]);

    public override Task<IdentityResult> RemoveFromRoleAsync(TUser user, string role) =>
        WriteAsync(user, () => base.RemoveFromRoleAsync(user, role), [role]);

    public override Task<IdentityResult> RemoveFromRolesAsync(TUser user, IEnumerable<string> roles) =>
        WriteAsync(user, () => base.RemoveFromRolesAsync(user, roles), [roles]);

    public override Task<IdentityResult> AddClaimAsync(TUser user, Claim claim) =>
        WriteAsync(user, () => base.AddClaimAsync(user, claim), [claim]);

    public override Task<IdentityResult> AddClaimsAsync(TUser user, IEnumerable<Claim> claims) =>
        WriteAsync(user, () => base.AddClaimsAsync(user, claims), [claims]);

    public override Task<IdentityResult> ReplaceClaimAsync(TUser user, Claim claim, Claim newClaim) =>
        WriteAsync(user, () => base.ReplaceClaimAsync(user, claim, newClaim), [claim, newClaim]);

    public override Task<IdentityResult> RemoveClaimAsync(TUser user, Claim claim) =>
        WriteAsync(user, () => base.RemoveClaimAsync(user, claim), [claim]);

    public override Task<IdentityResult> RemoveClaimsAsync(TUser user, IEnumerable<Claim> claims) =>
        WriteAsync(user, () => base.RemoveClaimsAsync(user, claims), [claims]);

    public override Task<IdentityResult> AddLoginAsync(TUser user, UserLoginInfo login) =>
        WriteAsync(user, () => base.AddLoginAsync(user, login), [login]);

    public override Task<IdentityResult> RemoveLoginAsync(TUser user, string loginProvider, string providerKey) =>
        WriteAsync(user, () => base.RemoveLoginAsync(user, loginProvider, providerKey), [loginProvider, providerKey]);

    public override Task<IdentityResult> AddPasswordAsync(TUser user, string password) =>
        WriteAsync(user, () => base.AddPasswordAsync(user, password));

    public override Task<IdentityResult> ChangePasswordAsync(TUser user, string currentPassword, string newPassword) =>
        WriteAsync(user, () => base.ChangePasswordAsync(user, currentPassword, newPassword));

    public override Task<IdentityResult> ResetPasswordAsync(TUser user, string token, string newPassword) =>
        WriteAsync(user, () => base.ResetPasswordAsync(user, token, newPassword));

    public override Task<IdentityResult> RemovePasswordAsync(TUser user) =>
        WriteAsync(user, () => base.RemovePasswordAsync(user));

    public override Task<IdentityResult> SetTwoFactorEnabledAsync(TUser user, bool enabled) =>
        WriteAsync(user, () => base.SetTwoFactorEnabledAsync(user, enabled));

    public override Task<IdentityResult> ResetAuthenticatorKeyAsync(TUser user) =>
        WriteAsync(user, () => base.ResetAuthenticatorKeyAsync(user));

    public override Task<IdentityResult> SetAuthenticationTokenAsync(
        TUser user,
        string loginProvider,
        string tokenName,
        string? tokenValue
    ) => WriteAsync(user, () => base.SetAuthenticationTokenAsync(user, loginProvider, tokenName, tokenValue));

    public override Task<IdentityResult> RemoveAuthenticationTokenAsync(
        TUser user,
        string loginProvider,
        string tokenName
    ) => WriteAsync(user, () => base.RemoveAuthenticationTokenAsync(user, loginProvider, tokenName));

    public override Task<IEnumerable<string>?> GenerateNewTwoFactorRecoveryCodesAsync(TUser user, int number) =>
        WriteAsync(user, () => base.GenerateNewTwoFactorRecoveryCodesAsync(user, number));

    public override Task<IdentityResult> RedeemTwoFactorRecoveryCodeAsync(TUser user, string code) =>
        WriteAsync(user, () => base.RedeemTwoFactorRecoveryCodeAsync(user, code));

#if NET10_0_OR_GREATER
    public override Task<IdentityResult> AddOrUpdatePasskeyAsync(TUser user, UserPasskeyInfo passkey) =>
        WriteAsync(user, () => base.AddOrUpdatePasskeyAsync(user, passkey), [passkey]);

    public override Task<IdentityResult> RemovePasskeyAsync(TUser user, byte[] credentialId) =>
        WriteAsync(user, () => base.RemovePasskeyAsync(user, credentialId), [credentialId]);
#endif

    public override Task<IdentityResult> SetUserNameAsync(TUser user, string? userName) =>
        WriteAsync(user, () => base.SetUserNameAsync(user, userName));

    public override Task<IdentityResult> SetEmailAsync(TUser user, string? email) =>
        WriteAsync(user, () => base.SetEmailAsync(user, email));

    public override Task<IdentityResult> ChangeEmailAsync(TUser user, string newEmail, string token) =>
        WriteAsync(user, () => base.ChangeEmailAsync(user, newEmail, token));

    public override Task<IdentityResult> ConfirmEmailAsync(TUser user, string token) =>
        WriteAsync(user, () => base.ConfirmEmailAsync(user, token));

    public override Task<IdentityResult> SetPhoneNumberAsync(TUser user, string? phoneNumber) =>
        WriteAsync(user, () => base.SetPhoneNumberAsync(user, phoneNumber));

    public override Task<IdentityResult> ChangePhoneNumberAsync(TUser user, string phoneNumber, string token) =>
        WriteAsync(user, () => base.ChangePhoneNumberAsync(user, phoneNumber, token));

    public override Task<IdentityResult> SetLockoutEnabledAsync(TUser user, bool enabled) =>
        WriteAsync(user, () => base.SetLockoutEnabledAsync(user, enabled));

    public override Task<IdentityResult> SetLockoutEndDateAsync(TUser user, DateTimeOffset? lockoutEnd) =>
        WriteAsync(user, () => base.SetLockoutEndDateAsync(user, lockoutEnd));

    public override Task<IdentityResult> AccessFailedAsync(TUser user) =>
        WriteAsync(user, () => base.AccessFailedAsync(user));

    public override Task<IdentityResult> ResetAccessFailedCountAsync(TUser user) =>
        WriteAsync(user, () => base.ResetAccessFailedCountAsync(user));

    public override Task<IdentityResult> UpdateSecurityStampAsync(TUser user) =>
        WriteAsync(user, () => base.UpdateSecurityStampAsync(user));

    protected override Task<IdentityResult> UpdateUserAsync(TUser user) =>
        WriteAsync(user, () => base.UpdateUserAsync(user));

    private Task<TResult> WriteAsync<TResult>(
        TUser user,
        Func<Task<TResult>> proceed,
        object?[]? arguments = null,
        [CallerMemberName] string methodName = ""
    ) => UserHooks<TUser>.WriteAsync(Store, user, proceed, arguments ?? [], methodName);
}
