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

    private string? _userName;
    private bool _isUserKnown;
    private bool _hasSucceeded;
    private int? _guess;

    public static LoginAttempt? Current => Slot.Value;

    public string? Method { get; private init; }

    /// <summary>The name as it was typed.</summary>
    public string? GivenName { get; set; }

    public string? UserId { get; private set; }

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
            RequestEvents.Current.FailedLogins.Attempted(attempt.ToFailure(exception.GetType().Name, method));
            throw;
        }

        attempt.End(result, method);
        return result;
    }

    public void Succeed() => _hasSucceeded = true;

    /// <summary>Keeps only a number, made with a seed that this process alone knows.</summary>
    public void NotePassword(string? password) => _guess = GuessOf(password);

    public async Task NoteUserAsync<TUser>(UserManager<TUser> users, TUser? user)
        where TUser : class
    {
        if (user is null)
        {
            return;
        }

        try
        {
            NoteUser(await users.GetUserIdAsync(user), await users.GetUserNameAsync(user));
        }
        catch (Exception)
        {
            // The record goes without them, and the login fails or not by its own calls.
            _isUserKnown = true;
        }
    }

    public void NoteUser(string? id, string? name) => (_isUserKnown, UserId, _userName) = (true, id, name);

    /// <summary>
    /// The name of the look-up before a check is what was typed, if it found the same user, or likewise none.
    /// </summary>
    public void TakeNameFrom(LoginAttempt lookUp) => GivenName = lookUp.UserId == UserId ? lookUp.GivenName : null;

    public void End(SignInResult result, string method)
    {
        if (result.RequiresTwoFactor)
        {
            RequestEvents.Current.SecondFactorIsPending();
        }
        else if (!result.Succeeded)
        {
            RequestEvents.Current.FailedLogins.Attempted(ToFailure(result, method));
        }
    }

    public LoginFailure ToFailure(SignInResult result, string method) =>
        ToFailure(ReasonFor(result, method).ToString(), method);

    private static int? GuessOf(string? password) => password?.GetHashCode(StringComparison.Ordinal);

    private LoginFailure ToFailure(string reason, string method)
    {
        // Someone who pastes their password into both boxes must not find it in the trail.
        var name = GivenName ?? _userName ?? ExternalName;
        return new LoginFailure(reason, name, UserId, method)
        {
            IsOfAccount = _isUserKnown,
            IsNameWithheld = name is not null && GuessOf(name) == _guess,
            Guess = _guess,
        };
    }

    private LoginFailureReason ReasonFor(SignInResult result, string method) =>
        method switch
        {
            _ when result.IsLockedOut => LoginFailureReason.LockedOut,
            _ when result.IsNotAllowed => LoginFailureReason.NotAllowed,
            AuthMethods.TwoFactor or AuthMethods.RecoveryCode => LoginFailureReason.BadSecondFactor,
            AuthMethods.Passkey => _isUserKnown ? LoginFailureReason.NotAllowed : LoginFailureReason.BadCredentials,
            _ when !_isUserKnown => LoginFailureReason.UnknownUser,

            // The credentials were good, but a subclass refused, or the store could not save.
            _ when IsPasswordRight || method == AuthMethods.External => LoginFailureReason.NotAllowed,
            _ => LoginFailureReason.BadCredentials,
        };
}
