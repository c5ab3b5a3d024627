using System.Globalization;

namespace AuditGen.Shared.Routes;

/// <summary>
/// Says whether a file may hold any of many names, in one pass over its text, which costs far less than a walk of its
/// syntax. It never says no wrongly.
/// </summary>
internal sealed class NameScreen(IEnumerable<string> names)
{
    private readonly HashSet<int> _hashes = [.. names.Select(name => name.Aggregate(0, Next))];

    public bool MayBeIn(SyntaxTree tree, CancellationToken cancellationToken)
    {
        var hash = 0;
        var previous = ' ';
        foreach (var character in tree.GetText(cancellationToken).ToString())
        {
            if (HidesSpelling(previous, character))
            {
                return true;
            }

            previous = character;
            if (IsInName(character))
            {
                hash = Next(hash, character);
            }
            else if (hash != 0 && _hashes.Contains(hash))
            {
                return true;
            }
            else
            {
                hash = 0;
            }
        }

        return _hashes.Contains(hash);
    }

    // Never zero, which stands for no name.
    private static int Next(int hash, char character) => unchecked((hash * 31) + character) | int.MinValue;

    private static bool IsInName(char character) =>
        character < 128
            ? character is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or (>= '0' and <= '9') or '_'
            : Microsoft.CodeAnalysis.CSharp.SyntaxFacts.IsIdentifierPartCharacter(character);

    /// <summary>An escape can spell any name, and the compiler drops invisible characters from one.</summary>
    private static bool HidesSpelling(char previous, char character) =>
        character < 128
            ? previous == '\\' && character is 'u' or 'U'
            : char.GetUnicodeCategory(character) == UnicodeCategory.Format;
}
