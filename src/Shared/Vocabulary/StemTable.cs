namespace AuditGen.Shared.Vocabulary;

/// <summary>
/// Finds many stems in one pass over a text, in any letter case. Each is filed under its first two letters.
/// </summary>
/// <typeparam name="TMeaning">What a stem stands for.</typeparam>
internal sealed class StemTable<TMeaning>
{
    private const int Letters = 32;
    private const int LowerCaseBit = 0x20;

    private readonly (string Stem, TMeaning Meaning)[]?[] _byStart = new (string, TMeaning)[Letters * Letters][];

    public StemTable(IEnumerable<(string Stem, TMeaning Meaning)> stems)
    {
        foreach (var alike in stems.GroupBy(entry => StartOf(entry.Stem, 0)))
        {
            _byStart[alike.Key] = [.. alike];
        }
    }

    public IEnumerable<(int Position, TMeaning Meaning)> FindIn(string text)
    {
        for (var position = NextCandidate(text, 0); position >= 0; position = NextCandidate(text, position + 1))
        {
            foreach (var (stem, meaning) in _byStart[StartOf(text, position)]!)
            {
                if (IsAt(text, position, stem))
                {
                    yield return (position, meaning);
                }
            }
        }
    }

    // The low five bits of a letter are the same in both cases.
    private static int StartOf(string text, int position) =>
        (text[position] % Letters * Letters) + (text[position + 1] % Letters);

    private static bool IsAt(string text, int position, string stem)
    {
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

    private int NextCandidate(string text, int from)
    {
        for (var position = from; position < text.Length - 1; position++)
        {
            if (_byStart[StartOf(text, position)] is not null)
            {
                return position;
            }
        }

        return -1;
    }
}
