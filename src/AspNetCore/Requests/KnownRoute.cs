using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.AspNetCore.Routing.Template;

namespace AuditGen.AspNetCore.Requests;

/// <summary>
/// A route with the names of its secret parameters. It matches a path under any base, since the base is gone by the end
/// of a request.
/// </summary>
internal sealed class KnownRoute(RoutePattern pattern, string[] secretNames)
{
    /// <summary>Bounds the work that a path of a thousand slashes can cause.</summary>
    private const int LongestBase = 8;

    private TemplateMatcher? _matcher;

    public bool HasSecrets => secretNames.Length > 0;

    public string[] SecretsIn(RouteValueDictionary values) =>
        [.. secretNames.Select(name => values[name]).OfType<string>().Where(value => value.Length > 0)];

    public string[] SecretsIn(PathString path) => Match(path, LongestBase) is { } values ? SecretsIn(values) : [];

    public IEnumerable<string> ValuesIn(PathString path) => Match(path, LongestBase)?.Values.OfType<string>() ?? [];

    /// <summary>
    /// Whether the path is this route's own, and not just one that a fallback or an error page would fit.
    /// </summary>
    public bool Explains(PathString path)
    {
        if (pattern.Parameters.Any(parameter => parameter.IsCatchAll))
        {
            return false;
        }

        var hasFixedText = pattern.PathSegments.Any(segment => segment.Parts.Any(part => part.IsLiteral));
        var isSpecific = hasFixedText || pattern.Parameters.Any(IsFixedByRequiredValue);
        return Match(path, isSpecific ? LongestBase : 0) is not null;
    }

    /// <summary>A transformer may have turned <c>ResetPassword</c> into <c>reset-password</c>.</summary>
    private static string LettersOf(object? value) => string.Concat($"{value}".Where(char.IsLetterOrDigit));

    private RouteValueDictionary? Match(PathString path, int longestBase)
    {
        _matcher ??= new TemplateMatcher(new RouteTemplate(pattern), new RouteValueDictionary(pattern.Defaults));
        var text = path.Value ?? "";
        var start = 0;
        for (var skipped = 0; skipped <= longestBase && start >= 0 && start < text.Length; skipped++)
        {
            var values = new RouteValueDictionary();
            if (_matcher.TryMatch(new PathString(text[start..]), values) && HasRequiredValues(values))
            {
                return values;
            }

            start = text.IndexOf('/', start + 1);
        }

        return null;
    }

    /// <summary>The actions of a conventional route share its pattern, and differ only in these.</summary>
    private bool HasRequiredValues(RouteValueDictionary values) =>
        pattern
            .Parameters.Where(IsFixedByRequiredValue)
            .All(parameter =>
                LettersOf(values[parameter.Name])
                    .Equals(LettersOf(pattern.RequiredValues[parameter.Name]), StringComparison.OrdinalIgnoreCase)
            );

    private bool IsFixedByRequiredValue(RoutePatternParameterPart parameter) =>
        pattern.RequiredValues.GetValueOrDefault(parameter.Name) is string;
}
