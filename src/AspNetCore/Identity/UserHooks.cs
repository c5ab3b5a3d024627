using AuditGen.AspNetCore.Events;
using AuditGen.AspNetCore.Identity.Changes;
using AuditGen.AspNetCore.Requests;
using AuditGen.Stores;
using Microsoft.AspNetCore.Identity;

namespace AuditGen.AspNetCore.Identity;

/// <summary>
/// What an audited user manager does around its methods, in the shapes that <see cref="ManagerHook"/> looks for.
/// </summary>
internal static class UserHooks<TUser>
    where TUser : class
{
    public static Task<TResult> WriteAsync<TResult>(
        IUserStore<TUser> store,
        TUser? user,
        Func<Task<TResult>> proceed,
        object?[] arguments,
        string methodName
    )
    {
        if (user is null)
        {
            return proceed();
        }

        var subject = new UserSubject<TUser>(store, user);
        return WriteMethod.ByName[methodName].OwnEvent is { } change && OwnEndpoints.IsOneRunning
            ? OwnEndpoints.RecordAsync(change, subject, Write)
            : Write();

        Task<TResult> Write() => ManagerWrite.RunAsync(subject, methodName, arguments, proceed);
    }

    public static Task<TUser?> FindByIdAsync(
        IUserStore<TUser> store,
        Func<string, Task<TUser?>> proceed,
        string userId
    ) => LoadAsync(store, proceed(userId));

    public static Task<TUser?> FindByLoginAsync(
        IUserStore<TUser> store,
        Func<string, string, Task<TUser?>> proceed,
        string loginProvider,
        string providerKey
    ) => LoadAsync(store, proceed(loginProvider, providerKey));

    public static Task<TUser?> FindByNameAsync(
        IUserStore<TUser> store,
        Func<string, Task<TUser?>> proceed,
        string userName
    ) => LookUpAsync(store, proceed(userName), userName);

    public static Task<TUser?> FindByEmailAsync(
        IUserStore<TUser> store,
        Func<string, Task<TUser?>> proceed,
        string email
    ) => LookUpAsync(store, proceed(email), email);

    /// <summary>
    /// Many applications that mint their own tokens check the password here, and use no sign-in manager.
    /// </summary>
    public static async Task<bool> CheckPasswordAsync(
        IUserStore<TUser> store,
        Func<TUser, string, Task<bool>> proceed,
        TUser user,
        string password
    )
    {
        var attempt = LoginAttempt.Current ?? new LoginAttempt();
        await NoteUserAsync(attempt, store, user).ConfigureAwait(false);
        attempt.NotePassword(password);

        // A right password is hashed again if the hasher's settings have changed.
        using var operation = AuditStore.BeginOperation();
        operation.Dismiss(AuditChangeKind.Password, attempt.UserId);
        var isRight = attempt.IsPasswordRight = await proceed(user, password).ConfigureAwait(false);
        if (LoginAttempt.Current is null)
        {
            NoteOwnCheck(attempt, operation);
        }

        return isRight;
    }

    /// <summary>
    /// A signed-in user proves a new authenticator this way. The code of a login is the sign-in manager's to judge.
    /// </summary>
    public static async Task<bool> VerifyTwoFactorTokenAsync(
        IUserStore<TUser> store,
        Func<TUser, string, string, Task<bool>> proceed,
        TUser user,
        string tokenProvider,
        string token
    )
    {
        var isRight = await proceed(user, tokenProvider, token).ConfigureAwait(false);
        if (isRight || LoginAttempt.Current is not null)
        {
            return isRight;
        }

        var userId = await new UserSubject<TUser>(store, user).ReadUserIdAsync().ConfigureAwait(false);
        if (IsSignedIn(userId))
        {
            using var operation = AuditStore.BeginOperation();
            const string Code = nameof(IdentityErrorDescriber.InvalidToken);
            ManagerWrite.Refuse(operation, Code, userId, nameof(VerifyTwoFactorTokenAsync));
        }

        return false;
    }

    private static bool IsSignedIn(string? userId) =>
        userId is not null && AuditedRequest.Current?.IsUsedBy(userId) == true;

    /// <summary>The application has checked a password itself, outside any sign-in manager that has hooks.</summary>
    private static void NoteOwnCheck(LoginAttempt attempt, AuditOperation operation)
    {
        var events = RequestEvents.Current;
        attempt.TakeNameFrom(events.UnwatchedAttempt);
        events.UnwatchedAttempt = attempt;
        if (attempt.IsPasswordRight)
        {
            events.FailedLogins.Passed();
        }
        else if (IsSignedIn(attempt.UserId))
        {
            // They are confirming something, not logging in.
            const string Code = nameof(IdentityErrorDescriber.PasswordMismatch);
            var attempted = ManagerWrite.IsRunning ? null : nameof(CheckPasswordAsync);
            ManagerWrite.Refuse(operation, Code, attempt.UserId, attempted);
        }
        else
        {
            events.FailedLogins.Checked(attempt.ToFailure(SignInResult.Failed, AuthMethods.Password));
        }
    }

    private static async Task<TUser?> LoadAsync(IUserStore<TUser> store, Task<TUser?> finding)
    {
        var user = await finding.ConfigureAwait(false);
        if (user is not null)
        {
            await ManagerWrite.NoteLoadedAsync(new UserSubject<TUser>(store, user)).ConfigureAwait(false);
        }

        return user;
    }

    /// <summary>
    /// A look-up by name may be the first step of a login, unless it is a validator's during a write.
    /// </summary>
    private static async Task<TUser?> LookUpAsync(IUserStore<TUser> store, Task<TUser?> finding, string name)
    {
        var user = await LoadAsync(store, finding).ConfigureAwait(false);
        if (ManagerWrite.IsRunning)
        {
            return user;
        }

        var attempt = LoginAttempt.Current ?? new LoginAttempt { GivenName = name };
        await NoteUserAsync(attempt, store, user).ConfigureAwait(false);
        if (LoginAttempt.Current is null)
        {
            AuditedRequest.Current?.Events.UnwatchedAttempt = attempt;
        }

        return user;
    }

    private static async Task NoteUserAsync(LoginAttempt attempt, IUserStore<TUser> store, TUser? user)
    {
        if (user is not null)
        {
            var subject = new UserSubject<TUser>(store, user);
            attempt.NoteUser(
                await subject.ReadUserIdAsync().ConfigureAwait(false),
                await subject.ReadNameAsync().ConfigureAwait(false)
            );
        }
    }
}
