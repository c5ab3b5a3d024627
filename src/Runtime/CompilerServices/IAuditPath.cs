using System.ComponentModel;

namespace AuditGen.CompilerServices;

/// <summary>
/// A request's <see cref="IAuditContextSource"/>, whose path may hold an argument that a marked method keeps secret.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IAuditPath
{
    /// <summary>
    /// Masks the value in <c>request_uri</c> from now on, if the route gave it. It must not throw, or keep any other
    /// value.
    /// </summary>
    /// <param name="secret">The argument.</param>
    void Withhold(string secret);
}
