using AuditGen.AspNetCore.Events;
using AuditGen.AspNetCore.Hosting;
using AuditGen.AspNetCore.Identity;
using AuditGen.AspNetCore.Requests;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Identity;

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
            var failed = await FindAsync(context, scheme, schemes => schemes.GetDefaultAuthenticateSchemeAsync());
            if (!IsCookie(failed))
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
                calls.IsChallenging = false;
                var challenged = await FindAsync(context, calls.ChallengeScheme, schemes =>
                    schemes.GetDefaultChallengeSchemeAsync()
                );
                if (isDeliberate && Is<IAuthenticationRequestHandler>(challenged))
                {
                    calls.HasStartedRemoteLogin = true;
                }
                else
                {
                    events.Refused(isForbidden: false);
                }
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
        var target = (await FindAsync(context, scheme, schemes => schemes.GetDefaultSignInSchemeAsync()))?.Name;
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
        var login = request.Events.Login;
        var isSecondScheme = login is not null && login.UserId == userId;
        var session = new Session(principal, userId, renewed ?? (isSecondScheme ? login!.Hash : Session.NewHash()));

        // A copy, because an application may pass one instance for every login, and the second would look like a
        // renewal.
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
            var isCookie = IsCookie(await SchemesOf(context).GetSchemeAsync(finalScheme));
            LoginAttempt.Current?.Succeed();
            request.Events.LoggedIn(session, previousUserId, MethodOf(principal, properties), finalScheme, isCookie);
        }
    }

    public async Task SignOutAsync(HttpContext context, string? scheme, AuthenticationProperties? properties)
    {
        var request = RequestOf(context);
        var target = await FindAsync(context, scheme, schemes => schemes.GetDefaultSignOutSchemeAsync());
        var holdsSessions = IsCookie(target) && !IsIgnored(target!.Name);
        var session = holdsSessions ? await TakeSessionAsync(context, request, target!.Name) : null;
        await inner.SignOutAsync(context, scheme, properties);
        if (session is not null)
        {
            // Signing out in the middle of authenticating is how a cookie's validator rejects it.
            request.Events.SignedOut(session, target!.Name, isRevoked: request.Authenticating > 0);
        }
    }

    private static IAuthenticationSchemeProvider SchemesOf(HttpContext context) =>
        context.RequestServices.GetRequiredService<IAuthenticationSchemeProvider>();

    private static Task<AuthenticationScheme?> FindAsync(
        HttpContext context,
        string? name,
        Func<IAuthenticationSchemeProvider, Task<AuthenticationScheme?>> findDefault
    ) => name is null ? findDefault(SchemesOf(context)) : SchemesOf(context).GetSchemeAsync(name);

    private static bool Is<THandler>(AuthenticationScheme? scheme) =>
        typeof(THandler).IsAssignableFrom(scheme?.HandlerType);

    private static bool IsCookie(AuthenticationScheme? scheme) => Is<CookieAuthenticationHandler>(scheme);

    private static string? MethodOf(ClaimsPrincipal principal, AuthenticationProperties properties)
    {
        if (LoginAttempt.Current?.Method is { } method)
        {
            return method;
        }

        // Remote handlers leave the property; Identity's pages pass the provider's name as the claim.
        var isFromProvider = properties.Items.ContainsKey(".AuthScheme") || principal.Identities.Any(NamesProvider);
        return isFromProvider ? AuthMethods.External : null;

        static bool NamesProvider(ClaimsIdentity identity) =>
            identity.AuthenticationType == IdentityConstants.ApplicationScheme
            && identity.FindFirst(ClaimTypes.AuthenticationMethod) is not null;
    }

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
