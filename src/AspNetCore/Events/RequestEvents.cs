using AuditGen.AspNetCore.Authentication;
using AuditGen.AspNetCore.Identity;
using AuditGen.AspNetCore.Requests;
using AuditGen.CompilerServices;

namespace AuditGen.AspNetCore.Events;

/// <summary>
/// Turns what the hooks see of one request into one record for each thing that happened. They see most things several times:
/// a failed login also ends in a 401, and a policy with three schemes challenges three times.
/// </summary>
/// <param name="request">Null outside a request.</param>
internal sealed class RequestEvents(AuditedRequest? request)
{
    private readonly HashSet<string?> _ended = [];

    /// <summary>Whether a record, or a pending second factor, already explains a refusal.</summary>
    private bool _isExplained;
    private Session? _created;

    // What the hooks or the application recorded, and the other is not to repeat.
    private bool _hasSeenFailure;
    private bool _hasSeenDenial;
    private string? _reportedLogin;

    public static RequestEvents Current => AuditedRequest.Current?.Events ?? new RequestEvents(null);

    public SchemeCalls Calls { get; } = new();

    /// <summary>The login that the hooks saw.</summary>
    public Session? Login { get; private set; }

    /// <summary>A token that a scheme rejected. It may be meant for another, so it counts only if the request is then turned away.</summary>
    public LoginFailure? RejectedToken { get; set; }

    /// <summary>A refresh token that was presented. It was bad if the request is then turned away.</summary>
    public LoginFailure? RejectedRefresh { get; set; }

    /// <summary>A wrong password that the application checked itself. It counts unless the request goes on to say more.</summary>
    public LoginFailure? WrongPassword { get; set; }

    /// <summary>What Identity's user manager saw outside any watched attempt.</summary>
    public LoginAttempt UnwatchedAttempt { get; set; } = new();

    /// <summary>The requirements that the authorization middleware found unmet.</summary>
    public string[]? UnmetRequirements { get; set; }

    /// <summary>How often the request was challenged or forbidden, recorded or not.</summary>
    public int Refusals { get; private set; }

    public void LoggedIn(Session session, string? previousUserId, string? method, string? scheme, bool isCookie)
    {
        var isRepeat = Login?.Hash == session.Hash || (_reportedLogin is not null && _reportedLogin == session.UserId);
        Login = session;
        if (!isRepeat)
        {
            WriteLogin(
                session.UserId,
                UserClaims.RolesOf(session.User),
                method,
                scheme,
                previousUserId == session.UserId ? null : previousUserId
            );
        }

        if (isCookie && _created?.Hash != session.Hash)
        {
            _created = session;
            AuthEvents.SessionCreated.Write(AuditVerdict.Success, session.UserId, scheme);
        }
    }

    public void SignedOut(Session session, string scheme, bool isRevoked)
    {
        if (_ended.Add(session.Hash ?? scheme))
        {
            Login = Login?.Hash == session.Hash ? null : Login;
            using var context = request?.ContextOf(session).Enter();
            (isRevoked ? AuthEvents.SessionRevoked : AuthEvents.SessionSignedOut).Write(
                AuditVerdict.Success,
                session.UserId,
                scheme
            );
        }
    }

    public void LoginFailed(LoginFailure failure)
    {
        _hasSeenFailure = true;
        WriteFailure(failure);
    }

    public void SecondFactorIsPending() => _isExplained = true;

    /// <summary>The request is turned away, for want of a login or of a right.</summary>
    public void Refused(bool isForbidden)
    {
        Refusals++;
        if (_isExplained)
        {
            return;
        }

        var isAnonymous = !UserClaims.IsAuthenticated(request?.Http?.User);
        if ((WrongPassword ?? RejectedRefresh ?? (isAnonymous && !isForbidden ? RejectedToken : null)) is { } failure)
        {
            LoginFailed(failure);
        }
        else
        {
            _hasSeenDenial = true;
            WriteDenial(isForbidden ? "Forbidden" : "NotAuthenticated", resource: null);
        }
    }

    /// <summary>Records what only the end shows: a bare 401 or 403, and logins that came to nothing.</summary>
    public void RequestEnded(int? status, bool isRemoteCallback)
    {
        if (isRemoteCallback && !Calls.HasSignedIn && _reportedLogin is null && !_isExplained)
        {
            LoginFailed(new LoginFailure("AuthenticationFailureException", Method: AuthMethods.External));
        }
        else if (WrongPassword is { } failure)
        {
            LoginFailed(failure);
        }
        else if (
            status is StatusCodes.Status401Unauthorized or StatusCodes.Status403Forbidden
            && !Calls.HasStartedRemoteLogin
        )
        {
            Refused(isForbidden: status == StatusCodes.Status403Forbidden);
        }
    }

    public void ReportLogin(string userId, string[] authorities)
    {
        if (Login?.UserId != userId)
        {
            _reportedLogin = userId;
            using var context = AuditContext.Begin(actorId: userId);
            WriteLogin(userId, authorities, method: null, scheme: null, previousUserId: null);
        }
    }

    public void ReportFailure(LoginFailure failure)
    {
        if (!Take(ref _hasSeenFailure))
        {
            WriteFailure(failure);
        }
    }

    public void ReportDenial(string? resource)
    {
        if (!Take(ref _hasSeenDenial))
        {
            WriteDenial("Forbidden", resource);
        }
    }

    private static bool Take(ref bool flag)
    {
        var wasSet = flag;
        flag = false;
        return wasSet;
    }

    private void WriteLogin(
        string? userId,
        string[] authorities,
        string? method,
        string? scheme,
        string? previousUserId
    )
    {
        (_isExplained, WrongPassword, RejectedToken) = (false, null, null);
        AuthEvents.LoginSuccess.Write(AuditVerdict.Success, userId, authorities, method, scheme, previousUserId);
    }

    private void WriteFailure(LoginFailure failure)
    {
        (_isExplained, WrongPassword) = (true, null);
        var isWithheld =
            failure.Reason == nameof(LoginFailureReason.UnknownUser)
            && request?.Host.Options.RecordUnknownUserNames == false;
        AuthEvents.LoginFailure.Write(
            AuditVerdict.Failure(failure.Reason),
            isWithheld ? null : ClientText.Clean(failure.AttemptedUser),
            failure.UserId,
            failure.Method,
            failure.Scheme
        );
    }

    private void WriteDenial(string reason, string? resource)
    {
        _isExplained = true;
        var context = AuditContext.Current;
        AuthEvents.AccessDenied.Write(
            AuditVerdict.Failure(reason),
            context?.ActorId,
            resource ?? context?.RequestUri,
            context?.RequestMethod,
            UnmetRequirements
        );
    }
}
