using AuditGen.AspNetCore.Events;
using Microsoft.AspNetCore.Identity;

namespace AuditGen.AspNetCore.Identity;

/// <summary>
/// One call of a sign-in manager, with what the calls inside it reveal. Identity answers an unknown user and
/// a wrong password alike, and its overloads call each other, so only the outermost writes a record.
/// </summary>
internal sealed class LoginAttempt
{
    private static readonly AsyncLocal<LoginAttempt?> Slot = new();

    private string? _userId;
    private string? _userName;
    private bool _isUserKnown;
    private bool _hasSucceeded;

    public static LoginAttempt? Current => Slot.Value;

    public string? Method { get; private init; }

    /// <summary>The name as it was typed.</summary>
    public string? GivenName { get; set; }

    public bool IsNameWithheld { get; set; }

    /// <summary>The provider and its key, which stand for a user who has no account.</summary>
    public string? ExternalName { get; set; }

    public bool IsPasswordRight { get; set; }

    public static async Task<SignInResult> RunAsync(
        string method,
        string? givenName,
        Func<LoginAttempt, Task<SignInResult>> signIn
    )
    {
        if (Current is { } outer)
        {
            return await signIn(outer);
        }

        var attempt = Slot.Value = new LoginAttempt { Method = method, GivenName = givenName };
        SignInResult result;
        try
        {
            result = await signIn(attempt);
        }
        catch (Exception exception) when (!attempt._hasSucceeded && exception is not AuditWriteException)
        {
            // Otherwise a client could guess passwords unrecorded by hanging up, which cancels the store's calls.
            RequestEvents.Current.LoginFailed(attempt.ToFailure(exception.GetType().Name, method));
            throw;
        }

        attempt.End(result, method);
        return result;
    }

    public void Succeed() => _hasSucceeded = true;

    public async Task NoteUserAsync<TUser>(UserManager<TUser> users, TUser? user)
        where TUser : class
    {
        if (user is null)
        {
            return;
        }

        _isUserKnown = true;
        try
        {
            _userId = await users.GetUserIdAsync(user);
            _userName = await users.GetUserNameAsync(user);
        }
        catch (Exception)
        {
            // The record goes without them, and the login fails or not by its own calls.
        }
    }

    public void End(SignInResult result, string method)
    {
        if (result.RequiresTwoFactor)
        {
            RequestEvents.Current.SecondFactorIsPending();
        }
        else if (!result.Succeeded)
        {
            RequestEvents.Current.LoginFailed(ToFailure(ReasonFor(result, method).ToString(), method));
        }
    }

    public LoginFailure ToFailure(string reason, string method) =>
        new(reason, IsNameWithheld ? null : GivenName ?? _userName ?? ExternalName, _userId, method);

    private LoginFailureReason ReasonFor(SignInResult result, string method) =>
        result.IsLockedOut ? LoginFailureReason.LockedOut
        : result.IsNotAllowed ? LoginFailureReason.NotAllowed
        : method switch
        {
            AuthMethods.TwoFactor or AuthMethods.RecoveryCode => LoginFailureReason.BadSecondFactor,
            AuthMethods.Passkey => _isUserKnown ? LoginFailureReason.NotAllowed : LoginFailureReason.BadCredentials,
            _ when !_isUserKnown => LoginFailureReason.UnknownUser,

            // The credentials were good, but a subclass refused, or the store could not save.
            _ when IsPasswordRight || method == AuthMethods.External => LoginFailureReason.NotAllowed,
            _ => LoginFailureReason.BadCredentials,
        };
}
