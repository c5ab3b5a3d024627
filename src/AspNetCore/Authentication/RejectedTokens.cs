using AuditGen.AspNetCore.Events;
using Microsoft.AspNetCore.Authentication;

namespace AuditGen.AspNetCore.Authentication;

/// <summary>
/// What the schemes had against a request's token. Each that it is not meant for calls it forged,
/// so the complaint that counts is that of the scheme to which it belongs.
/// </summary>
internal sealed class RejectedTokens
{
    private ImmutableList<Rejection> _rejections = [];

    public void Add(AuthenticationScheme? scheme, Exception failure)
    {
        var cause = (failure as AggregateException)?.InnerException ?? failure;
        _rejections = _rejections.Add(new Rejection(scheme, cause));
    }

    public void Clear() => _rejections = [];

    public LoginFailure? FailureOf(HttpContext http)
    {
        var issuer = _rejections.Count > 1 ? TokenIssuers.ClaimedBy(http.Request) : null;
        var own = _rejections
            .OrderByDescending(rejection => TokenIssuers.IsTrusted(issuer, rejection.Scheme, http.RequestServices))
            .ThenByDescending(rejection => ProgressOf(rejection.Cause))
            .FirstOrDefault();
        return own is null ? null : new LoginFailure(own.Cause.GetType().Name, Scheme: own.Scheme?.Name);
    }

    /// <summary>
    /// How far the token got through a scheme's checks. The types are in a package that this one does not need.
    /// </summary>
    private static int ProgressOf(Exception cause) =>
        cause.GetType().Name switch
        {
            _ when cause.Message == "Unprotected token failed" => 0,
            "SecurityTokenMalformedException" or "ArgumentException" => 0,
            "SecurityTokenSignatureKeyNotFoundException" or "SecurityTokenDecryptionFailedException" => 1,
            "SecurityTokenInvalidSignatureException" => 2,
            "SecurityTokenInvalidIssuerException" or "SecurityTokenInvalidAudienceException" => 3,
            _ => 4,
        };

    private sealed record Rejection(AuthenticationScheme? Scheme, Exception Cause);
}
