namespace AuditGen.Shared.Vocabulary;

/// <summary>Whole identifiers, as a library or a convention spells them.</summary>
internal sealed class ExactNames(string spaceSeparated, bool ignoreCase = false)
{
    private readonly HashSet<string> _names = new(
        spaceSeparated.Split(' '),
        ignoreCase ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal
    );

    public IEnumerable<string> All => _names;

    public bool Contains(string name) => _names.Contains(name);

    /// <summary>Whether the name begins with one of these.</summary>
    public bool Start(string name)
    {
        foreach (var start in _names)
        {
            if (name.StartsWith(start, Comparison))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether the name ends in one of these.</summary>
    public bool End(string name) => _names.Any(end => name.EndsWith(end, Comparison));

    private StringComparison Comparison => ignoreCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
}
