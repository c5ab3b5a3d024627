using Microsoft.CodeAnalysis.CSharp;

namespace AuditGen.Analyzers;

/// <summary>
/// A member as <c>.editorconfig</c> names it: <c>Send</c>, <c>Telemetry.Send</c>, <c>Acme.Telemetry.Track*</c>.
/// </summary>
internal sealed class MemberPattern(string entry)
{
    // Innermost first, as the symbols are walked.
    private readonly string[] _parts = [.. entry.Split('.').Select(part => part.Trim()).Reverse()];

    public static bool IsValid(string entry) =>
        entry != "*"
        && (entry.EndsWith("*", StringComparison.Ordinal) ? entry.Substring(0, entry.Length - 1) + "_" : entry)
            .Split('.')
            .All(part => SyntaxFacts.IsValidIdentifier(part.Trim()));

    public bool MatchesName(string name) =>
        _parts[0].EndsWith("*", StringComparison.Ordinal)
            ? name.StartsWith(_parts[0].TrimEnd('*'), StringComparison.OrdinalIgnoreCase)
            : name.Equals(_parts[0], StringComparison.OrdinalIgnoreCase);

    /// <summary>The owners are asked for only if the entry names one.</summary>
    public bool MatchesOwner(Func<IEnumerable<ITypeSymbol>> owners) => _parts.Length == 1 || owners().Any(Matches);

    private bool Matches(ISymbol? owner)
    {
        foreach (var part in _parts.Skip(1))
        {
            if (!part.Equals(owner?.Name, StringComparison.OrdinalIgnoreCase))
            {
                return false;
            }

            owner = owner!.ContainingSymbol;
        }

        return true;
    }
}
