using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp;

namespace AuditGen.Analyzers.UnauditedChanges.Screens;

/// <summary>Searches of a file's text. Each is one pass, and far cheaper than a walk over its syntax.</summary>
internal static class TextScan
{
    private const int Letters = 32;

    /// <summary>The stems of each topic, filed under their first two letters.</summary>
    private static readonly List<(string Stem, Topics Topic)>?[] StemsByStart = FileStems();

    /// <summary>Where the text has a stem of any topic.</summary>
    public static List<(int Position, Topics Topics)> Stems(string text)
    {
        var found = new List<(int, Topics)>();
        for (var position = 0; position < text.Length - 1; position++)
        {
            if (StemsByStart[StartOf(text, position)] is not { } candidates)
            {
                continue;
            }

            foreach (var (stem, topic) in candidates)
            {
                if (IsAt(text, position, stem))
                {
                    found.Add((position, topic));
                }
            }
        }

        return found;
    }

    /// <summary>Each word of the text that could be an identifier. A hash stands for it, since two that collide only let more through.</summary>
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

    // The low five bits of a letter are the same in both cases.
    private static int StartOf(string text, int position) =>
        (text[position] % Letters * Letters) + (text[position + 1] % Letters);

    private static bool IsAt(string text, int position, string stem)
    {
        const int LowerCaseBit = 0x20;
        if (position + stem.Length > text.Length)
        {
            return false;
        }

        for (var index = 0; index < stem.Length; index++)
        {
            if ((text[position + index] | LowerCaseBit) != (stem[index] | LowerCaseBit))
            {
                return false;
            }
        }

        return true;
    }

    private static List<(string, Topics)>?[] FileStems()
    {
        var filed = new List<(string, Topics)>?[Letters * Letters];
        foreach (var (topic, stems) in TopicStems.All)
        {
            foreach (var stem in stems.All)
            {
                (filed[StartOf(stem, 0)] ??= []).Add((stem, topic));
            }
        }

        return filed;
    }
}
