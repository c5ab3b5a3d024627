using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using Microsoft.AspNetCore.Authentication;

namespace AuditGen.AspNetCore.Authentication;

/// <summary>
/// Matches a JSON web token to its scheme by the issuer that it claims. The claim is unproven, and is never recorded.
/// </summary>
internal static class TokenIssuers
{
    public static string? ClaimedBy(HttpRequest request)
    {
        if (request.Headers.Authorization.ToString().Split('.') is not [_, var payload, _])
        {
            return null;
        }

        try
        {
            using var claims = JsonDocument.Parse(Base64UrlTextEncoder.Decode(payload));
            return claims.RootElement.TryGetProperty("iss", out var issuer) ? issuer.GetString() : null;
        }
        catch (Exception exception) when (exception is FormatException or JsonException or InvalidOperationException)
        {
            return null;
        }
    }

    public static bool IsTrusted(string? issuer, AuthenticationScheme? scheme, IServiceProvider services)
    {
        if (issuer is null || scheme is null)
        {
            return false;
        }

        var options = SchemeOptions.Of(scheme, services);
        var validation = Read<object>(options, "TokenValidationParameters");
        string?[] trusted =
        [
            Read<string>(options, "Authority"),
            Read<string>(validation, "ValidIssuer"),
            .. Read<IEnumerable<string>>(validation, "ValidIssuers") ?? [],
        ];
        return Array.Exists(trusted, name => name?.TrimEnd('/') == issuer.TrimEnd('/'));
    }

    /// <summary>By name, so that an application without tokens need not have their package.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "Without it, the failures alone decide.")]
    private static T? Read<T>(object? owner, string property)
        where T : class => owner?.GetType().GetProperty(property)?.GetValue(owner) as T;
}
