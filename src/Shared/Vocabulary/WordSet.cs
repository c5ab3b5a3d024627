namespace AuditGen.Shared.Vocabulary;

/// <summary>Lower-case words, each of which also stands for its plural in s.</summary>
internal sealed class WordSet(string spaceSeparated)
{
    private readonly HashSet<string> _words =
    [
        .. spaceSeparated
            .Split([' '], StringSplitOptions.RemoveEmptyEntries)
            .SelectMany(word => new[] { word, word + "s" }),
    ];

    public bool Contains(string word) => _words.Contains(word);

    public bool Overlaps(IEnumerable<string> name) => name.Any(_words.Contains);

    /// <summary>Whether the name's last word, which in English says what the thing is, is one of these.</summary>
    public bool Ends(ImmutableArray<string> name) => name is [.., var last] && _words.Contains(last);

    public bool Starts(ImmutableArray<string> name) => name is [var first, ..] && _words.Contains(first);

    /// <summary>The name without these words at its end. One word always stays.</summary>
    public ImmutableArray<string> TrimEnd(ImmutableArray<string> name)
    {
        while (name.Length > 1 && Ends(name))
        {
            name = name.RemoveAt(name.Length - 1);
        }

        return name;
    }
}
