using System.ComponentModel;
using AuditGen.AspNetCore.Endpoints;
using Microsoft.AspNetCore.Builder;

namespace AuditGen.CompilerServices;

/// <summary>Where generated code hands in the endpoints of minimal APIs whose handlers are marked.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class MarkedHandlers
{
    /// <summary>Makes the endpoint record each execution of its handler.</summary>
    /// <param name="endpoint">What the <c>Map…</c> call returned.</param>
    /// <param name="recorder">The handler's recorder.</param>
    /// <returns>The builder to go on with, which keeps the recording filter the innermost.</returns>
    public static RouteHandlerBuilder Record(IEndpointConventionBuilder endpoint, FilterRecorder recorder) =>
        new([new HandlerConventions(endpoint, recorder, isGenerated: false)]);

    /// <summary>
    /// The same for an endpoint of the request delegate generator, whose code does not say where it was mapped.
    /// </summary>
    /// <param name="endpoint">What the <c>Map…</c> call returned.</param>
    /// <param name="handler">What it was given, marked or not.</param>
    /// <param name="pattern">Its route pattern.</param>
    /// <param name="httpMethods">Its HTTP methods.</param>
    /// <param name="sites">The project's calls that map marked handlers.</param>
    /// <exception cref="InvalidOperationException">The handler is marked, and it is not clear which recorder is its
    /// own.</exception>
    public static RouteHandlerBuilder RecordIfMarked(
        RouteHandlerBuilder endpoint,
        Delegate handler,
        string pattern,
        IEnumerable<string>? httpMethods,
        HandlerSite[] sites
    )
    {
        ArgumentNullException.ThrowIfNull(handler);
        return HandlerSite.Find(sites, handler.Method, pattern, httpMethods) is { } site
            ? new RouteHandlerBuilder([new HandlerConventions(endpoint, site.Recorder, isGenerated: true)])
            : endpoint;
    }
}
