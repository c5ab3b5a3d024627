using System.ComponentModel;

namespace AuditGen.CompilerServices;

/// <summary>
/// An <see cref="IAuditContextSource"/> that answers a request. A marked call that sets a status of 400 or above fails.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IAuditResponse
{
    /// <summary>The response's status so far, or 0 once the request has ended. It is asked for on any thread.</summary>
    int StatusCode { get; }
}
