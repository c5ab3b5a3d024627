using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp;

namespace AuditGen.Analyzers.UnauditedChanges.Screens;

/// <summary>Searches of a file's text. Each is one pass, and far cheaper than a walk over its syntax.</summary>
internal static class TextScan
{
    private static readonly StemTable<Topics> Table = new(
        TopicStems.All.SelectMany(entry => entry.Stems.All, (entry, stem) => (stem, entry.Topic))
    );

    /// <summary>Where the text has a stem of any topic.</summary>
    public static List<(int Position, Topics Topics)> Stems(string text) => [.. Table.FindIn(text)];

    /// <summary>
    /// Each word of the text that could be an identifier. A hash stands for it, since two that collide only let more
    /// through.
    /// </summary>
    public static List<(int Position, int Hash)> Identifiers(string text)
    {
        var found = new List<(int, int)>();
        for (var position = 0; position < text.Length; position++)
        {
            var start = position;
            var hash = 0;
            while (position < text.Length && IsIdentifierPart(text[position]))
            {
                hash = Mix(hash, text[position++]);
            }

            if (position > start)
            {
                found.Add((start, hash));
            }
        }

        return found;
    }

    public static int HashOf(string identifier) => identifier.Aggregate(0, Mix);

    private static int Mix(int hash, char letter) => unchecked((hash * 31) + letter);

    private static bool IsIdentifierPart(char letter) => letter > ' ' && SyntaxFacts.IsIdentifierPartCharacter(letter);
}
