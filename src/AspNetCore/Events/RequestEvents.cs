using AuditGen.AspNetCore.Authentication;
using AuditGen.AspNetCore.Identity;
using AuditGen.AspNetCore.Requests;
using AuditGen.CompilerServices;

namespace AuditGen.AspNetCore.Events;

/// <summary>
/// Turns what the hooks see of one request into one record for each thing that happened. They see most things several
/// times: a failed login also ends in a 401, and a policy with three schemes challenges three times.
/// </summary>
internal sealed class RequestEvents
{
    private readonly AuditedRequest? _request;
    private HashSet<string?>? _ended;

    /// <summary>Whether a record, or a pending second factor, already explains a refusal.</summary>
    private bool _isExplained;
    private Session? _created;

    // What the hooks or the application recorded, and the other is not to repeat.
    private bool _hasSeenDenial;
    private string? _reportedLogin;

    /// <param name="request">Null outside a request.</param>
    public RequestEvents(AuditedRequest? request)
    {
        _request = request;
        FailedLogins = new FailedLogins(request, onRecorded: () => _isExplained = true);
    }

    public static RequestEvents Current => AuditedRequest.Current?.Events ?? new RequestEvents(null);

    public SchemeCalls Calls { get; } = new();

    public FailedLogins FailedLogins { get; }

    public RejectedTokens RejectedTokens { get; } = new();

    /// <summary>The login that the hooks saw.</summary>
    public Session? Login { get; private set; }

    /// <summary>A refresh token that was presented. It was bad if the request is then turned away.</summary>
    public LoginFailure? RejectedRefresh { get; set; }

    /// <summary>What Identity's user manager saw last outside any watched attempt.</summary>
    public LoginAttempt UnwatchedAttempt { get; set; } = new();

    /// <summary>What the policy that refused the request was asking for.</summary>
    public WantedAccess? Wanted { get; set; }

    /// <summary>How often the request was challenged or forbidden, recorded or not.</summary>
    public int Refusals { get; private set; }

    /// <summary>The status that the latest challenge or forbid stands for, whatever its scheme made of it.</summary>
    public int? RefusedWith { get; private set; }

    public void LoggedIn(Session session, string? previousUserId, string? method, string? scheme, bool isCookie)
    {
        var wasReported = _reportedLogin is not null && _reportedLogin == session.UserId;
        var isRepeat = wasReported || Login?.Hash == session.Hash;
        Login = session;
        if (!isRepeat)
        {
            var replacedUserId = previousUserId == session.UserId ? null : previousUserId;
            WriteLogin(session.UserId, UserClaims.RolesOf(session.User), method, scheme, replacedUserId);
        }

        if (isCookie && _created?.Hash != session.Hash)
        {
            _created = session;
            AuthEvents.SessionCreated.Write(AuditVerdict.Success, session.UserId, scheme);
        }
    }

    public void SignedOut(Session session, string scheme, bool isRevoked)
    {
        _ended ??= [];
        if (!_ended.Add(session.Hash ?? scheme))
        {
            return;
        }

        Login = Login?.Hash == session.Hash ? null : Login;
        using var context = _request?.ContextOf(session).Enter();
        var destroyed = isRevoked ? AuthEvents.SessionRevoked : AuthEvents.SessionSignedOut;
        destroyed.Write(AuditVerdict.Success, session.UserId, scheme);
    }

    public void SecondFactorIsPending() => _isExplained = true;

    /// <summary>The request is turned away, for want of a login or of a right.</summary>
    public void Refused(bool isForbidden)
    {
        Refusals++;
        RefusedWith = isForbidden ? StatusCodes.Status403Forbidden : StatusCodes.Status401Unauthorized;
        FailedLogins.WriteWaiting();
        if (_isExplained)
        {
            return;
        }

        if ((RejectedRefresh ?? RejectedTokenBehind(isForbidden)) is { } failure)
        {
            FailedLogins.Attempted(failure);
            return;
        }

        (_isExplained, _hasSeenDenial) = (true, true);
        RefusalRecords.WriteDenial(isForbidden, resource: null, Wanted);
    }

    /// <summary>Records what only the end shows: a bare 401 or 403, and logins that came to nothing.</summary>
    public void RequestEnded(int? status, bool isRemoteCallback)
    {
        FailedLogins.RequestEnded();
        var hasOutcome = Calls.HasSignedIn || _reportedLogin is not null || _isExplained;
        if (isRemoteCallback && !hasOutcome)
        {
            FailedLogins.Attempted(new LoginFailure("AuthenticationFailureException", Method: AuthMethods.External));
        }
        else if (WatchedResponse.IsRefusal(status) && !Calls.HasStartedRemoteLogin)
        {
            Refused(isForbidden: status == StatusCodes.Status403Forbidden);
        }
    }

    public void ReportLogin(string userId, string[] authorities)
    {
        if (Login?.UserId == userId)
        {
            return;
        }

        _reportedLogin = userId;

        // A connection cannot be given a cookie, so this is all that says who uses it from now on.
        if (_request is { IsConnection: true })
        {
            _request.Actor = new RequestActor.SignedIn(new Session(new ClaimsPrincipal(), userId, Hash: null));
        }

        using var context = AuditContext.Begin(actorId: userId);
        WriteLogin(userId, authorities, method: null, scheme: null, previousUserId: null);
    }

    public void ReportDenial(string? resource)
    {
        if (_hasSeenDenial)
        {
            _hasSeenDenial = false;
            return;
        }

        _isExplained = true;
        RefusalRecords.WriteDenial(isForbidden: true, resource, Wanted);
    }

    /// <summary>A rejected token explains a refusal only if the request was left without a user.</summary>
    private LoginFailure? RejectedTokenBehind(bool isForbidden)
    {
        if (isForbidden || _request?.Http is not { } http || UserClaims.IsAuthenticated(http.User))
        {
            return null;
        }

        return RejectedTokens.FailureOf(http);
    }

    private void WriteLogin(
        string? userId,
        string[] authorities,
        string? method,
        string? scheme,
        string? previousUserId
    )
    {
        FailedLogins.LoggedIn(userId);
        RejectedTokens.Clear();
        _isExplained = false;
        AuthEvents.LoginSuccess.Write(AuditVerdict.Success, userId, authorities, method, scheme, previousUserId);
    }
}
