using AuditGen.AspNetCore.Events;
using AuditGen.AspNetCore.Hosting;
using AuditGen.AspNetCore.Identity;
using AuditGen.AspNetCore.Requests;
using Microsoft.AspNetCore.Authentication;

namespace AuditGen.AspNetCore.Authentication;

/// <summary>
/// Sees every scheme's sign-ins, sign-outs and refusals. A scheme's events would not do:
/// they are the application's, and <c>EventsType</c> replaces them altogether.
/// </summary>
internal sealed class AuditingAuthenticationService(IAuthenticationService inner, AuditHost host)
    : IAuthenticationService
{
    public async Task<AuthenticateResult> AuthenticateAsync(HttpContext context, string? scheme)
    {
        var request = RequestOf(context);
        AuthenticateResult result;
        request.Authenticating++;
        try
        {
            result = await inner.AuthenticateAsync(context, scheme);
        }
        finally
        {
            request.Authenticating--;
        }

        if (result.Ticket is { } ticket)
        {
            request.AuthenticatedWith(ticket);
        }
        else if (result.Failure is { } failure && failure != request.Events.Calls.LastFailure)
        {
            request.Events.Calls.LastFailure = failure;

            // A browser sends a stale cookie by itself; no one was trying to log in.
            var failed = await Schemes.ForAuthenticateAsync(context, scheme);
            if (!failed.IsCookie())
            {
                request.Events.RejectedTokens.Add(failed, failure);
            }
        }

        return result;
    }

    public async Task ChallengeAsync(HttpContext context, string? scheme, AuthenticationProperties? properties)
    {
        var events = RequestOf(context).Events;
        var calls = events.Calls;
        var isOutermost = !calls.IsChallenging;
        (calls.IsChallenging, calls.ChallengeScheme) = (true, scheme);

        // Naming a provider, or a page to come back to, is what a "log in with" button does.
        var isDeliberate = scheme is not null || properties?.RedirectUri is not null;
        try
        {
            await inner.ChallengeAsync(context, scheme, properties);
        }
        finally
        {
            if (isOutermost)
            {
                await EndChallengeAsync(context, events, isDeliberate);
            }
        }
    }

    public async Task ForbidAsync(HttpContext context, string? scheme, AuthenticationProperties? properties)
    {
        RequestOf(context).Events.Refused(isForbidden: true);
        await inner.ForbidAsync(context, scheme, properties);
    }

    public async Task SignInAsync(
        HttpContext context,
        string? scheme,
        ClaimsPrincipal principal,
        AuthenticationProperties? properties
    )
    {
        var request = RequestOf(context);
        var calls = request.Events.Calls;
        var target = (await Schemes.ForSignInAsync(context, scheme))?.Name;
        calls.HasSignedIn = true;
        var isForwarded = calls.SigningIn is not null && calls.SigningIn.User == principal;
        if (isForwarded || IsIgnored(target) || !UserClaims.IsAuthenticated(principal))
        {
            calls.SignInScheme = isForwarded ? target : calls.SignInScheme;
            await inner.SignInAsync(context, scheme, principal, properties);
            return;
        }

        var userId = host.Users.IdOf(principal);
        var renewed = RenewedHash(request, userId, properties);
        var session = new Session(principal, userId, renewed ?? LoginHash(request, userId));

        // A copy: an application may pass one instance for every login, and the second would look like a renewal.
        properties = properties?.Clone() ?? new AuthenticationProperties();
        session.Mark(properties);
        var finalScheme = await calls.SignInAsync(session, target, () =>
            inner.SignInAsync(context, scheme, principal, properties)
        );
        if (finalScheme is null || IsIgnored(finalScheme))
        {
            return;
        }

        var previousUserId = request.GetContext().ActorId;
        calls.Issued[finalScheme] = session;
        request.Actor = new RequestActor.SignedIn(session);
        request.Events.RejectedRefresh = null;
        if (renewed is null)
        {
            var isCookie = (await Schemes.ForSignInAsync(context, finalScheme)).IsCookie();
            LoginAttempt.Current?.Succeed();
            var method = LoginAttempt.Current?.Method ?? AuthMethods.ShownBy(principal, properties);
            request.Events.LoggedIn(session, previousUserId, method, finalScheme, isCookie);
        }
    }

    public async Task SignOutAsync(HttpContext context, string? scheme, AuthenticationProperties? properties)
    {
        var request = RequestOf(context);
        var target = await Schemes.ForSignOutAsync(context, scheme);
        var holdsSessions = target.IsCookie() && !IsIgnored(target!.Name);
        var session = holdsSessions ? await TakeSessionAsync(context, request, target!.Name) : null;
        await inner.SignOutAsync(context, scheme, properties);
        if (session is not null)
        {
            // Signing out in the middle of authenticating is how a cookie's validator rejects it.
            request.Events.SignedOut(session, target!.Name, isRevoked: request.Authenticating > 0);
        }
    }

    private static async Task EndChallengeAsync(HttpContext context, RequestEvents events, bool isDeliberate)
    {
        events.Calls.IsChallenging = false;
        var challenged = await Schemes.ForChallengeAsync(context, events.Calls.ChallengeScheme);
        if (isDeliberate && challenged.IsRemote())
        {
            events.Calls.HasStartedRemoteLogin = true;
        }
        else
        {
            events.Refused(isForbidden: false);
        }
    }

    /// <summary>A user who is signed in to several schemes by one request has one session.</summary>
    private static string? LoginHash(AuditedRequest request, string? userId) =>
        request.Events.Login is { } login && login.UserId == userId ? login.Hash : Session.NewHash();

    /// <summary>The session that a sign-out ends: one that this request began, else that of its cookie.</summary>
    private async Task<Session?> TakeSessionAsync(HttpContext context, AuditedRequest request, string scheme)
    {
        if (request.Events.Calls.Issued.Remove(scheme, out var issued))
        {
            return issued;
        }

        return await CookieTickets.ReadAsync(context, scheme) is { } ticket
            ? new Session(ticket.Principal, host.Users.IdOf(ticket.Principal), Session.HashOf(ticket))
            : null;
    }

    /// <summary>
    /// Null for a login. A renewal hands on the properties of the user's ticket, or follows their refresh token.
    /// </summary>
    private string? RenewedHash(AuditedRequest request, string? userId, AuthenticationProperties? properties)
    {
        if (Session.HashIn(properties, userId) is { } marked)
        {
            return marked;
        }

        var source = request.Events.Calls.RefreshTicket ?? request.Tickets.FirstOrDefault(IsHandedOn);
        if (source is null || host.Users.IdOf(source.Principal) != userId)
        {
            return null;
        }

        return Session.HashOf(source) ?? Session.NewHash();

        bool IsHandedOn(AuthenticationTicket ticket) =>
            ticket.Properties == properties
            && ticket.Properties.IssuedUtc is not null
            && !IsIgnored(ticket.AuthenticationScheme);
    }

    private bool IsIgnored(string? scheme) => scheme is not null && host.Options.IgnoredSchemes.Contains(scheme);

    /// <summary>
    /// The ambient request is missing where the application suppressed the flow, or made a context of its own.
    /// </summary>
    private AuditedRequest RequestOf(HttpContext context) =>
        AuditedRequest.Current is { } request && request.Http == context
            ? request
            : AuditedRequest.Begin(context, host);
}
