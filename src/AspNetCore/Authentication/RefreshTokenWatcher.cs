using AuditGen.AspNetCore.Events;
using Microsoft.AspNetCore.Authentication;

namespace AuditGen.AspNetCore.Authentication;

/// <summary>
/// Carries a session across bearer-token refreshes. A refresh signs in with fresh properties, exactly as a login does;
/// all that tells them apart is that a refresh token was read first.
/// </summary>
internal sealed class RefreshTokenWatcher(ISecureDataFormat<AuthenticationTicket> inner)
    : ISecureDataFormat<AuthenticationTicket>
{
    public string Protect(AuthenticationTicket data) => inner.Protect(Marked(data));

    public string Protect(AuthenticationTicket data, string? purpose) => inner.Protect(Marked(data), purpose);

    public AuthenticationTicket? Unprotect(string? protectedText) => Noted(inner.Unprotect(protectedText));

    public AuthenticationTicket? Unprotect(string? protectedText, string? purpose) =>
        Noted(inner.Unprotect(protectedText, purpose));

    private static AuthenticationTicket Marked(AuthenticationTicket ticket)
    {
        RequestEvents.Current.Calls.SigningIn?.Mark(ticket.Properties);
        return ticket;
    }

    private static AuthenticationTicket? Noted(AuthenticationTicket? ticket)
    {
        var events = RequestEvents.Current;
        events.Calls.RefreshTicket = ticket;
        events.RejectedRefresh = new LoginFailure(
            nameof(LoginFailureReason.BadCredentials),
            Method: AuthMethods.RefreshToken
        );
        return ticket;
    }
}
