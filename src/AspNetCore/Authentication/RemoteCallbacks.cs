using Microsoft.AspNetCore.Authentication;

namespace AuditGen.AspNetCore.Authentication;

/// <summary>
/// The paths to which external providers send a user back. Their handlers tell the authentication service
/// only of success, so a request to one of these that signs no one in is the only sign of a failure.
/// </summary>
internal sealed class RemoteCallbacks(PathString[] paths)
{
    public static readonly RemoteCallbacks None = new([]);

    public static async Task<RemoteCallbacks> FindAsync(IServiceProvider services)
    {
        var schemes = services.GetService<IAuthenticationSchemeProvider>() is { } provider
            ? await provider.GetRequestHandlerSchemesAsync()
            : [];
        return new RemoteCallbacks([
            .. schemes
                .Select(scheme => SchemeOptions.Of(scheme, services))
                .OfType<RemoteAuthenticationOptions>()
                .Select(options => options.CallbackPath)
                .Where(path => path.Value is { Length: > 1 }),
        ]);
    }

    public bool Contains(HttpContext http) => paths.Length > 0 && MayBeAnswer(http.Request) && HasCallbackPath(http);

    /// <summary>An answer from a provider is a form or has a query; a crawler's visit is neither.</summary>
    private static bool MayBeAnswer(HttpRequest request) =>
        request.QueryString.HasValue || HttpMethods.IsPost(request.Method);

    private static bool IsAt(HttpContext http, PathString callback)
    {
        if (http.Request.Path == callback)
        {
            return true;
        }

        // By the end of the request, the path has its base back in front.
        var wasHandled = http.GetEndpoint() is null && http.Response.StatusCode != StatusCodes.Status404NotFound;
        return wasHandled
            && http.Request.Path.Value?.EndsWith(callback.Value!, StringComparison.OrdinalIgnoreCase) == true;
    }

    private bool HasCallbackPath(HttpContext http) => Array.Exists(paths, path => IsAt(http, path));
}
