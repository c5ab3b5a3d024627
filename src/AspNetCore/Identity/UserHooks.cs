using System.Reflection;
using AuditGen.AspNetCore.Events;
using AuditGen.AspNetCore.Requests;
using AuditGen.CompilerServices;
using AuditGen.Files;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace AuditGen.AspNetCore.Identity;

/// <summary>What an audited user manager does around the method of the same name, in the shape of <see cref="SignInHooks{TUser}"/>.</summary>
internal static class UserHooks<TUser>
    where TUser : class
{
    public static Task<IdentityResult> ChangePasswordAsync(
        UserManager<TUser> manager,
        Func<TUser, string, string, Task<IdentityResult>> proceed,
        TUser user,
        string currentPassword,
        string newPassword
    ) => RecordAsync(AuthEvents.PasswordChanged, manager, user, () => proceed(user, currentPassword, newPassword));

    public static Task<IdentityResult> ResetPasswordAsync(
        UserManager<TUser> manager,
        Func<TUser, string, string, Task<IdentityResult>> proceed,
        TUser user,
        string token,
        string newPassword
    ) => RecordAsync(AuthEvents.PasswordReset, manager, user, () => proceed(user, token, newPassword));

    public static Task<IdentityResult> AddPasswordAsync(
        UserManager<TUser> manager,
        Func<TUser, string, Task<IdentityResult>> proceed,
        TUser user,
        string password
    ) => RecordAsync(AuthEvents.PasswordSet, manager, user, () => proceed(user, password));

    public static Task<TUser?> FindByNameAsync(
        UserManager<TUser> manager,
        Func<string, Task<TUser?>> proceed,
        string userName
    ) => FindAsync(manager, proceed, userName);

    public static Task<TUser?> FindByEmailAsync(
        UserManager<TUser> manager,
        Func<string, Task<TUser?>> proceed,
        string email
    ) => FindAsync(manager, proceed, email);

    /// <summary>Many applications that mint their own tokens check the password here, and use no sign-in manager.</summary>
    public static async Task<bool> CheckPasswordAsync(
        UserManager<TUser> manager,
        Func<TUser, string, Task<bool>> proceed,
        TUser user,
        string password
    )
    {
        var request = AuditedRequest.Current;
        var attempt = LoginAttempt.Current ?? request?.Events.UnwatchedAttempt ?? new LoginAttempt();
        await attempt.NoteUserAsync(manager, user);
        attempt.IsPasswordRight = await proceed(user, password);

        // A user who is signed in is confirming something, not logging in.
        if (LoginAttempt.Current is null && request?.Http is { } http && !UserClaims.IsAuthenticated(http.User))
        {
            request.Events.WrongPassword = attempt.IsPasswordRight
                ? null
                : attempt.ToFailure(nameof(LoginFailureReason.BadCredentials), AuthMethods.Password);
        }

        return attempt.IsPasswordRight;
    }

    private static async Task<TUser?> FindAsync(
        UserManager<TUser> manager,
        Func<string, Task<TUser?>> find,
        string name
    )
    {
        var user = await find(name);
        var attempt = LoginAttempt.Current
            ?? (RequestEvents.Current.UnwatchedAttempt = new LoginAttempt { GivenName = name });
        await attempt.NoteUserAsync(manager, user);
        return user;
    }

    private static async Task<IdentityResult> RecordAsync(
        BuiltInEvent change,
        UserManager<TUser> manager,
        TUser user,
        Func<Task<IdentityResult>> proceed
    )
    {
        // Anywhere else the caller is the application's own code, which carries the mark.
        if (!IsIdentitysOwn(AuditedRequest.Current?.Http?.GetEndpoint()))
        {
            return await proceed();
        }

        var userId = await manager.GetUserIdAsync(user);
        using var inside = AuditCapture.Start();
        IdentityResult result;
        try
        {
            result = await proceed();
        }
        catch (Exception exception)
        {
            Write(AuditVerdict.Failure(exception.GetType().Name));
            throw;
        }

        Write(
            result.Succeeded
                ? AuditVerdict.Success
                : AuditVerdict.Failure(string.Join(',', result.Errors.Select(error => error.Code)))
        );
        return result;

        void Write(AuditVerdict verdict)
        {
            // The application's own user manager or store may have a marked method for it.
            if (!inside.Records.Any(record => record.EventType == AuthEvents.PasswordChangedType))
            {
                change.Write(verdict, userId);
            }
        }
    }

    private static bool IsIdentitysOwn(Endpoint? endpoint)
    {
        var handler = endpoint?.Metadata.GetMetadata<CompiledPageActionDescriptor>()?.HandlerTypeInfo
            ?? endpoint?.Metadata.GetMetadata<MethodInfo>()?.DeclaringType;
        return handler?.Assembly.GetName().Name
            is "Microsoft.AspNetCore.Identity"
                or "Microsoft.AspNetCore.Identity.UI";
    }
}
