using AuditGen.Shared.Secrets;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.AspNetCore.Routing.Template;

namespace AuditGen.AspNetCore.Requests;

/// <summary>Keeps the secret of a route such as <c>/reset/{token}</c> out of the recorded path.</summary>
internal sealed class RouteSecrets(IServiceProvider services)
{
    private static readonly SecretNames Names = new([], []);

    private EndpointDataSource? _source;
    private Tuple<IReadOnlyList<Endpoint>, RoutePattern[]>? _withSecrets;

    /// <summary>The path with the secrets of the request's route masked, or null if that has none.</summary>
    public static string? Mask(PathString path, HttpContext http, RouteEndpoint? endpoint) =>
        endpoint is not null && HasSecrets(endpoint.RoutePattern) ? Mask(path, http.Request.RouteValues) : null;

    /// <summary>The same where the route is not the path's own: before routing, or after an error page has taken its place.</summary>
    public string? MaskUnrouted(PathString path, RouteEndpoint? endpoint)
    {
        var patterns = PatternsWithSecrets();
        return patterns.Length == 0 || (endpoint is not null && Match(endpoint.RoutePattern, path) is not null)
            ? null
            : patterns
                .Select(pattern => Match(pattern, path))
                .OfType<RouteValueDictionary>()
                .Select(values => Mask(path, values))
                .FirstOrDefault();
    }

    private static bool HasSecrets(RoutePattern pattern)
    {
        // It runs for every request, so it makes no enumerator.
        for (var index = 0; index < pattern.Parameters.Count; index++)
        {
            if (Names.Of(pattern.Parameters[index].Name) != Secrecy.None)
            {
                return true;
            }
        }

        return false;
    }

    private static string? Mask(PathString path, RouteValueDictionary values) =>
        values
            .Where(value => Names.Of(value.Key) != Secrecy.None && value.Value is string { Length: > 0 })
            .Aggregate(path.Value, (masked, secret) =>
                masked?.Replace((string)secret.Value!, "***", StringComparison.Ordinal)
            );

    private static RouteValueDictionary? Match(RoutePattern pattern, PathString path)
    {
        var values = new RouteValueDictionary();
        return new TemplateMatcher(new RouteTemplate(pattern), new RouteValueDictionary(pattern.Defaults)).TryMatch(
            path,
            values
        )
            ? values
            : null;
    }

    private RoutePattern[] PatternsWithSecrets()
    {
        var endpoints = (_source ??= services.GetService<EndpointDataSource>())?.Endpoints ?? [];
        var known = _withSecrets;
        if (known?.Item1 != endpoints)
        {
            known = _withSecrets = new(
                endpoints,
                [.. endpoints.OfType<RouteEndpoint>().Select(endpoint => endpoint.RoutePattern).Where(HasSecrets)]
            );
        }

        return known.Item2;
    }
}
