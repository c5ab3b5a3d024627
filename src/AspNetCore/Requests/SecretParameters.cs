using AuditGen.Integrations;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;

namespace AuditGen.AspNetCore.Requests;

/// <summary>
/// Decides which parameters of a route are secrets, as the generator does for fields. It goes by the endpoint and not
/// by a call, because a request that is refused never gets as far as its method.
/// </summary>
internal static class SecretParameters
{
    private const int ShortestStem = 5;

    private static readonly string[] LoginWords = [.. SecretWords.CodeContexts, .. SecretWords.DoubtfulCodeContexts];

    public static string[] Of(RouteEndpoint endpoint)
    {
        var pattern = endpoint.RoutePattern;
        if (pattern.Parameters.Count == 0)
        {
            return [];
        }

        var names = pattern.Parameters.Select(parameter => parameter.Name);
        try
        {
            var bound = BoundValue.AllOf(endpoint).ToLookup(value => value.RouteName, StringComparer.OrdinalIgnoreCase);
            return [.. names.Where(name => IsSecret(name, [.. bound[name]], pattern))];
        }
        catch (Exception)
        {
            // An attribute that cannot be loaded may have been the one that said so.
            return [.. names];
        }
    }

    private static bool IsSecret(string name, BoundValue[] values, RoutePattern pattern)
    {
        var isSecretByRoute = IsSecretName(name, WordsOf(pattern));
        if (values.Length == 0)
        {
            return isSecretByRoute;
        }

        return Array.Exists(values, value => value.IsMarkedSecret ?? (isSecretByRoute || IsSecretInCode(value)));
    }

    private static bool IsSecretInCode(BoundValue value)
    {
        string[] context = [.. Words.Split(value.Owner.Name), .. Words.Split(value.Owner.DeclaringType?.Name ?? "")];
        return value.IsWithheld || IsSecretName(value.Name, context);
    }

    /// <summary>A bare "code" is a secret where the words around it are those of logging in.</summary>
    private static bool IsSecretName(string name, IEnumerable<string> context)
    {
        if (Secrets.IsName(name))
        {
            return true;
        }

        return name.Equals("code", StringComparison.OrdinalIgnoreCase) && context.Any(IsOfLoggingIn);
    }

    /// <summary>A route runs its words together, as in <c>/resetpassword</c>.</summary>
    private static bool IsOfLoggingIn(string text) =>
        Array.Exists(LoginWords, word =>
            word.Length < ShortestStem ? text.TrimStart('2') == word : text.Contains(word, StringComparison.Ordinal)
        );

    private static IEnumerable<string> WordsOf(RoutePattern pattern) =>
        pattern
            .PathSegments.SelectMany(segment => segment.Parts)
            .OfType<RoutePatternLiteralPart>()
            .SelectMany(literal => Words.Split(literal.Content));
}
