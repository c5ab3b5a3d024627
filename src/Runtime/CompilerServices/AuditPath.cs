using System.ComponentModel;
using System.Diagnostics;
using AuditGen.Context;

namespace AuditGen.CompilerServices;

/// <summary>Keeps an argument that is left out of a record's fields from standing in its <c>request_uri</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[DebuggerStepThrough]
public static class AuditPath
{
    /// <summary>
    /// Tells the current request, if there is one. Generated code wraps its fields in this, so that it runs before the
    /// call begins.
    /// </summary>
    /// <typeparam name="TSecret">The parameter's type: text, or a value that a route can hold.</typeparam>
    /// <typeparam name="TFields">The struct that holds the fields.</typeparam>
    /// <param name="secret">The argument that is withheld.</param>
    /// <param name="fields">The other arguments.</param>
    /// <returns><paramref name="fields"/>.</returns>
    public static TFields Withhold<TSecret, TFields>(TSecret secret, TFields fields)
    {
        if (AmbientScope.Find<IAuditPath>() is { } path && secret?.ToString() is { Length: > 0 } text)
        {
            path.Withhold(text);
        }

        return fields;
    }
}
