using Microsoft.AspNetCore.Components.Authorization;

namespace AuditGen.AspNetCore.Requests;

/// <summary>
/// A user who has taken the place of the request's own. <see cref="HttpContext.User"/> stays as it was for either kind.
/// </summary>
internal abstract record RequestActor
{
    /// <summary>Null while it is not known.</summary>
    public abstract Session? SessionFor(UserClaims users);

    public sealed record SignedIn(Session Session) : RequestActor
    {
        public override Session SessionFor(UserClaims users) => Session;
    }

    public sealed record OfCircuit(Task<AuthenticationState> State) : RequestActor
    {
        public override Session? SessionFor(UserClaims users) =>
            State is { IsCompletedSuccessfully: true, Result.User: var user }
                ? new Session(user, users.IdOf(user), Hash: null)
                : null;
    }
}
