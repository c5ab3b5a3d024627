using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Authentication;
using Microsoft.Extensions.Options;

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
                .Select(scheme => OptionsOf(scheme, services))
                .OfType<RemoteAuthenticationOptions>()
                .Select(options => options.CallbackPath)
                .Where(path => path.Value is { Length: > 1 }),
        ]);
    }

    /// <summary>An answer from a provider is a form or has a query; a crawler's visit is neither.</summary>
    public bool Contains(HttpContext http) =>
        paths.Length > 0
        && (http.Request.QueryString.HasValue || HttpMethods.IsPost(http.Request.Method))
        && HasCallbackPath(http);

    /// <summary>By the end of the request, the path has its base back in front.</summary>
    private bool HasCallbackPath(HttpContext http) =>
        Array.Exists(paths, path =>
            http.Request.Path == path
            || (
                http.GetEndpoint() is null
                && http.Request.Path.Value?.EndsWith(path.Value!, StringComparison.OrdinalIgnoreCase) == true
                && http.Response.StatusCode != StatusCodes.Status404NotFound
            )
        );

    private static RemoteAuthenticationOptions? OptionsOf(AuthenticationScheme scheme, IServiceProvider services)
    {
        for (var type = scheme.HandlerType; type is not null; type = type.BaseType)
        {
            if (type.IsGenericType && type.GetGenericTypeDefinition() == typeof(RemoteAuthenticationHandler<>))
            {
                try
                {
                    return (
                        (IOptionsMonitor<RemoteAuthenticationOptions>)
                            services.GetRequiredService(MonitorOf(type.GenericTypeArguments))
                    ).Get(scheme.Name);
                }
                catch (Exception)
                {
                    // Options that are invalid, or made for each tenant, are for the scheme itself to complain of.
                    return null;
                }
            }
        }

        return null;
    }

    [UnconditionalSuppressMessage(
        "AOT",
        "IL3050",
        Justification = "The handler's constructor takes this very type, so it exists."
    )]
    [UnconditionalSuppressMessage("Trimming", "IL2055", Justification = "The same.")]
    private static Type MonitorOf(Type[] options) => typeof(IOptionsMonitor<>).MakeGenericType(options);
}
