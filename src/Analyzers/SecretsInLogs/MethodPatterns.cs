using AuditGen.Shared;

namespace AuditGen.Analyzers.SecretsInLogs;

/// <summary>The methods that one <c>.editorconfig</c> key lists.</summary>
internal sealed class MethodPatterns(IEnumerable<string> entries)
{
    private readonly MemberPattern[] _patterns = [.. entries.Select(entry => new MemberPattern(entry))];

    /// <summary>
    /// Whether an entry names the method, by its own type or by one that its type derives from or implements.
    /// </summary>
    public bool Contains(IMethodSymbol method) =>
        _patterns.Length > 0
        && method.ContainingType is { } type
        && _patterns.Any(pattern =>
            pattern.MatchesName(method.Name)
            && pattern.MatchesOwner(() => type.SelfAndBaseTypes().Concat(type.AllInterfaces))
        );
}
