using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Routing;

namespace AuditGen.AspNetCore.Requests;

/// <summary>Keeps the secret of a route such as <c>/reset/{token}</c> out of the recorded path.</summary>
internal sealed class RouteSecrets(IServiceProvider services)
{
    private const string Masked = "***";

    private readonly ConditionalWeakTable<RouteEndpoint, KnownRoute> _routes = [];
    private EndpointDataSource? _source;
    private RoutesWithSecrets? _withSecrets;

    /// <summary>
    /// The secret values that routing found. They are lost when an error page takes the endpoint's place.
    /// </summary>
    public string[]? FindRouted(HttpContext http, RouteEndpoint? endpoint)
    {
        // It runs for every request, and most routes have no parameter.
        if (endpoint is null || endpoint.RoutePattern.Parameters.Count == 0)
        {
            return null;
        }

        var route = RouteOf(endpoint);
        return route.HasSecrets ? route.SecretsIn(http.Request.RouteValues) : null;
    }

    /// <summary>
    /// The route's value that is this secret, if one is. A GUID may be written in another case, or without its hyphens.
    /// </summary>
    public string? SpellingIn(PathString path, RouteEndpoint? endpoint, string secret)
    {
        if (endpoint is null || endpoint.RoutePattern.Parameters.Count == 0)
        {
            return null;
        }

        var isGuid = Guid.TryParse(secret, out var guid);
        return RouteOf(endpoint).ValuesIn(path).FirstOrDefault(value => value == secret || (isGuid && IsGuid(value)));

        bool IsGuid(string value) => Guid.TryParse(value, out var parsed) && parsed == guid;
    }

    /// <param name="path">The path as the client sent it.</param>
    /// <param name="endpoint">
    /// The request's endpoint now: none before routing, and an error page's after it has run.
    /// </param>
    /// <param name="routed">What <see cref="FindRouted"/> gave.</param>
    public PathString Mask(PathString path, RouteEndpoint? endpoint, string[]? routed)
    {
        var candidates = AllWithSecrets();
        if (candidates.Length == 0 && routed is null)
        {
            return path;
        }

        var isOwnRoute = endpoint is not null && RouteOf(endpoint).Explains(path);
        var unrouted = isOwnRoute ? [] : candidates.SelectMany(route => route.SecretsIn(path));
        var secrets = unrouted.Concat(routed ?? []).OrderByDescending(secret => secret.Length);
        return new PathString(secrets.Aggregate(path.Value ?? "", Mask));
    }

    /// <summary>
    /// Whole segments where it fills them, so that a short secret leaves the rest of the path readable.
    /// </summary>
    private static string Mask(string path, string secret)
    {
        var segments = path.Split('/');
        if (segments.Contains(secret))
        {
            return string.Join('/', segments.Select(segment => segment == secret ? Masked : segment));
        }

        // The first character is the slash that a path must begin with.
        return path.Length == 0 ? path : "/" + path[1..].Replace(secret, Masked, StringComparison.Ordinal);
    }

    private KnownRoute RouteOf(RouteEndpoint endpoint) =>
        _routes.GetValue(endpoint, static endpoint => new KnownRoute(
            endpoint.RoutePattern,
            SecretParameters.Of(endpoint)
        ));

    private KnownRoute[] AllWithSecrets()
    {
        _source ??= services.GetService<EndpointDataSource>();
        var endpoints = _source?.Endpoints ?? [];
        var known = _withSecrets;
        if (known?.Among != endpoints)
        {
            var routes = endpoints.OfType<RouteEndpoint>().Select(RouteOf).Where(route => route.HasSecrets);
            known = _withSecrets = new RoutesWithSecrets(endpoints, [.. routes]);
        }

        return known.Routes;
    }

    private sealed record RoutesWithSecrets(IReadOnlyList<Endpoint> Among, KnownRoute[] Routes);
}
