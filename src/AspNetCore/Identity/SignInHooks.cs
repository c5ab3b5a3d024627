using AuditGen.AspNetCore.Events;
using Microsoft.AspNetCore.Identity;

namespace AuditGen.AspNetCore.Identity;

/// <summary>
/// What an audited sign-in manager does around the method of the same name. Each takes the manager,
/// the base method and its arguments, which is the shape that <see cref="ManagerHook"/> looks for.
/// </summary>
internal static class SignInHooks<TUser>
    where TUser : class
{
    public static Task<SignInResult> PasswordSignInAsync(
        SignInManager<TUser> _,
        Func<string, string, bool, bool, Task<SignInResult>> proceed,
        string userName,
        string password,
        bool isPersistent,
        bool lockoutOnFailure
    ) => LoginAttempt.RunAsync(AuthMethods.Password, userName, attempt =>
        {
            attempt.NotePassword(password);
            return proceed(userName, password, isPersistent, lockoutOnFailure);
        });

    public static Task<SignInResult> PasswordSignInAsync(
        SignInManager<TUser> manager,
        Func<TUser, string, bool, bool, Task<SignInResult>> proceed,
        TUser user,
        string password,
        bool isPersistent,
        bool lockoutOnFailure
    ) => WithPassword(manager, user, password, () => proceed(user, password, isPersistent, lockoutOnFailure));

    public static Task<SignInResult> CheckPasswordSignInAsync(
        SignInManager<TUser> manager,
        Func<TUser, string, bool, Task<SignInResult>> proceed,
        TUser user,
        string password,
        bool lockoutOnFailure
    ) => WithPassword(manager, user, password, () => proceed(user, password, lockoutOnFailure));

    public static Task<SignInResult> TwoFactorSignInAsync(
        SignInManager<TUser> manager,
        Func<string, string, bool, bool, Task<SignInResult>> proceed,
        string provider,
        string code,
        bool isPersistent,
        bool rememberClient
    ) => WithSecondFactor(manager, AuthMethods.TwoFactor, () => proceed(provider, code, isPersistent, rememberClient));

    public static Task<SignInResult> TwoFactorAuthenticatorSignInAsync(
        SignInManager<TUser> manager,
        Func<string, bool, bool, Task<SignInResult>> proceed,
        string code,
        bool isPersistent,
        bool rememberClient
    ) => WithSecondFactor(manager, AuthMethods.TwoFactor, () => proceed(code, isPersistent, rememberClient));

    public static Task<SignInResult> TwoFactorRecoveryCodeSignInAsync(
        SignInManager<TUser> manager,
        Func<string, Task<SignInResult>> proceed,
        string recoveryCode
    ) => WithSecondFactor(manager, AuthMethods.RecoveryCode, () => proceed(recoveryCode));

    public static Task<SignInResult> ExternalLoginSignInAsync(
        SignInManager<TUser> _,
        Func<string, string, bool, Task<SignInResult>> proceed,
        string loginProvider,
        string providerKey,
        bool isPersistent
    ) => WithProvider(loginProvider, providerKey, () => proceed(loginProvider, providerKey, isPersistent));

    public static Task<SignInResult> ExternalLoginSignInAsync(
        SignInManager<TUser> _,
        Func<string, string, bool, bool, Task<SignInResult>> proceed,
        string loginProvider,
        string providerKey,
        bool isPersistent,
        bool bypassTwoFactor
    ) =>
        WithProvider(loginProvider, providerKey, () =>
            proceed(loginProvider, providerKey, isPersistent, bypassTwoFactor)
        );

#if NET10_0_OR_GREATER
    public static Task<SignInResult> PasskeySignInAsync(
        SignInManager<TUser> _,
        Func<string, Task<SignInResult>> proceed,
        string credentialJson
    ) => LoginAttempt.RunAsync(AuthMethods.Passkey, givenName: null, _ => proceed(credentialJson));
#endif

    /// <summary>The first that is heard of whose account an external login or a passkey belongs to.</summary>
    public static async Task<bool> CanSignInAsync(
        SignInManager<TUser> manager,
        Func<TUser, Task<bool>> proceed,
        TUser user
    )
    {
        await (LoginAttempt.Current?.NoteUserAsync(manager.UserManager, user) ?? Task.CompletedTask);
        return await proceed(user);
    }

    private static Task<SignInResult> WithPassword(
        SignInManager<TUser> manager,
        TUser user,
        string password,
        Func<Task<SignInResult>> proceed
    ) => LoginAttempt.RunAsync(AuthMethods.Password, givenName: null, async attempt =>
        {
            attempt.NotePassword(password);
            await attempt.NoteUserAsync(manager.UserManager, user);
            return await proceed();
        });

    private static Task<SignInResult> WithSecondFactor(
        SignInManager<TUser> manager,
        string method,
        Func<Task<SignInResult>> proceed
    ) => LoginAttempt.RunAsync(method, givenName: null, async attempt =>
        {
            await attempt.NoteUserAsync(manager.UserManager, await manager.GetTwoFactorAuthenticationUserAsync());
            return await proceed();
        });

    private static Task<SignInResult> WithProvider(string provider, string key, Func<Task<SignInResult>> proceed) =>
        LoginAttempt.RunAsync(AuthMethods.External, givenName: null, attempt =>
        {
            attempt.ExternalName = $"{provider}:{key}";
            return proceed();
        });
}
