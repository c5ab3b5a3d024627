using AuditGen.AspNetCore.Requests;
using Microsoft.AspNetCore.Authentication;

namespace AuditGen.AspNetCore.Authentication;

/// <summary>
/// What one request's calls of the authentication service must know of each other. A scheme that forwards calls the
/// service again: the outermost call writes the record, and the innermost knows the scheme.
/// </summary>
internal sealed class SchemeCalls
{
    /// <summary>The session that is being signed in.</summary>
    public Session? SigningIn { get; private set; }

    public string? SignInScheme { get; set; }

    public bool HasSignedIn { get; set; }

    /// <summary>The sessions whose cookies this request issued, by scheme.</summary>
    public Dictionary<string, Session> Issued { get; } = [];

    public bool IsChallenging { get; set; }

    public string? ChallengeScheme { get; set; }

    public bool HasStartedRemoteLogin { get; set; }

    /// <summary>The failure last judged, which a forwarding scheme hands up unchanged.</summary>
    public Exception? LastFailure { get; set; }

    public AuthenticationTicket? RefreshTicket { get; set; }

    /// <summary>Runs an outermost sign-in, and returns the scheme that it was forwarded to in the end.</summary>
    public async Task<string?> SignInAsync(Session session, string? scheme, Func<Task> signIn)
    {
        var outer = (SigningIn, SignInScheme);
        (SigningIn, SignInScheme) = (session, scheme);
        try
        {
            await signIn();
            return SignInScheme;
        }
        finally
        {
            (SigningIn, SignInScheme) = outer;
        }
    }
}
