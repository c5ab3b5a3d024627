using AuditGen.AspNetCore.Events;
using AuditGen.AspNetCore.Requests;
using AuditGen.CompilerServices;

namespace AuditGen;

/// <summary>
/// Writes the sign-in events for code that ASP.NET Core's authentication does not see, such as an endpoint that mints
/// its own tokens. What AuditGen has already recorded in the same request is not recorded again.
/// </summary>
public static class AuthAudit
{
    /// <summary>Writes <c>AUTH_LOGIN_SUCCESS</c>.</summary>
    /// <param name="userId">Who logged in.</param>
    /// <param name="authorities">Their roles.</param>
    public static void LoginSucceeded(string userId, IEnumerable<string>? authorities = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(userId);
        RequestEvents.Current.ReportLogin(userId, [.. authorities ?? []]);
    }

    /// <summary>Writes <c>AUTH_LOGIN_FAILURE</c>.</summary>
    /// <param name="attemptedUser">The name that was given, if any.</param>
    /// <param name="reason">Why it failed.</param>
    public static void LoginFailed(string? attemptedUser, LoginFailureReason reason) =>
        RequestEvents.Current.FailedLogins.Report(
            new LoginFailure(reason.ToString(), attemptedUser)
            {
                IsOfAccount = reason != LoginFailureReason.UnknownUser,
            }
        );

    /// <summary>Writes <c>AUTH_ACCESS_DENIED</c> for the current user.</summary>
    /// <param name="resource">What was refused, if not the request's path.</param>
    public static void AccessDenied(string? resource = null) => RequestEvents.Current.ReportDenial(resource);

    /// <summary>Writes <c>SESSION_CREATED</c> for a session that is no authentication cookie.</summary>
    /// <param name="userId">Whose session it is.</param>
    /// <param name="sessionId">Its id. Only a hash is written.</param>
    public static void SessionCreated(string userId, string sessionId)
    {
        using var session = EnterSession(userId, sessionId);
        AuthEvents.SessionCreated.Write(AuditVerdict.Success, userId, null);
    }

    /// <summary>Writes <c>SESSION_DESTROYED</c> for a session that is no authentication cookie.</summary>
    /// <param name="userId">Whose session it was.</param>
    /// <param name="sessionId">Its id. Only a hash is written.</param>
    public static void SessionDestroyed(string userId, string sessionId)
    {
        using var session = EnterSession(userId, sessionId);
        AuthEvents.SessionSignedOut.Write(AuditVerdict.Success, userId, null);
    }

    private static IDisposable EnterSession(string userId, string sessionId)
    {
        ArgumentException.ThrowIfNullOrEmpty(userId);
        ArgumentException.ThrowIfNullOrEmpty(sessionId);
        var outer = AuditContext.Current;
        return new AuditContext(
            outer?.ActorId ?? userId,
            outer?.TenantId,
            outer?.IpAddress,
            outer?.UserAgent,
            Session.HashOf(sessionId),
            outer?.RequestUri,
            outer?.RequestMethod,
            outer?.TraceId
        )
            .With(outer?.ImpersonatorId, outer?.RequestEnded ?? false)
            .Enter();
    }
}
