using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Authentication;

namespace AuditGen.AspNetCore.Requests;

/// <summary>
/// One user's time from sign-in to sign-out. Its mark travels in the ticket's properties, which outlast
/// every renewal; claims do not, and the cookie's text changes each time.
/// </summary>
/// <param name="User">Who is signed in.</param>
/// <param name="UserId">Their id.</param>
/// <param name="Hash">Null for a cookie that was issued before the application had AuditGen.</param>
internal sealed record Session(ClaimsPrincipal User, string? UserId, string? Hash)
{
    private const string Key = ".AuditGen.Session";
    private const int HashLength = 16;

    public static string NewHash() => HashOf(RandomNumberGenerator.GetHexString(32));

    public static string HashOf(string sessionId) =>
        Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(sessionId)), 0, HashLength / 2).ToLowerInvariant();

    /// <summary>A token from another issuer has no mark, but may name its session, or at least itself.</summary>
    public static string? HashOf(AuthenticationTicket ticket)
    {
        if (MarkIn(ticket.Properties) is { } mark)
        {
            return mark[..HashLength];
        }

        var id = UserClaims.Find(ticket.Principal, "sid") ?? UserClaims.Find(ticket.Principal, "jti");
        return id is null ? null : HashOf(id);
    }

    /// <summary>
    /// The hash in these properties, unless they were another user's, as when an administrator impersonates one.
    /// </summary>
    public static string? HashIn(AuthenticationProperties? properties, string? userId) =>
        MarkIn(properties) is { } mark && mark.AsSpan(HashLength).SequenceEqual(userId) ? mark[..HashLength] : null;

    public void Mark(AuthenticationProperties properties) => properties.Items[Key] = Hash + UserId;

    private static string? MarkIn(AuthenticationProperties? properties) =>
        properties?.GetString(Key) is { Length: >= HashLength } mark ? mark : null;
}
