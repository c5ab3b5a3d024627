using System.Globalization;
using System.Text;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Shared.Text;

/// <summary>
/// Finds names in a file through its text. A walk of the syntax must first build every node, which costs far more.
/// </summary>
internal sealed class NameSearch
{
    /// <summary>Up to this many, the platform's search for each name is faster than one pass for all.</summary>
    private const int FewNames = 16;

    private readonly HashSet<string> _names;
    private readonly ILookup<int, string>? _byHash;

    public NameSearch(IEnumerable<string> names)
    {
        _names = [.. names.Where(name => name.Length > 0)];
        _byHash = _names.Count > FewNames ? _names.ToLookup(name => name.Aggregate(0, Mix)) : null;
    }

    /// <summary>Whether the file may have one of the names. It never says no wrongly.</summary>
    public bool MayBeIn(SyntaxTree tree, CancellationToken cancellationToken)
    {
        var text = tree.GetText(cancellationToken).ToString();
        return WordsIn(text).Count > 0 || NamesAt(DisguisesIn(text), tree.GetRoot(cancellationToken)).Any();
    }

    /// <summary>The file's identifiers and keywords that are one of the names, in source order.</summary>
    public IEnumerable<SyntaxToken> TokensIn(SyntaxTree tree, CancellationToken cancellationToken) =>
        TokensIn(tree.GetRoot(cancellationToken), cancellationToken);

    /// <summary>The same for a part of a file.</summary>
    public IEnumerable<SyntaxToken> TokensIn(SyntaxNode part, CancellationToken cancellationToken)
    {
        var text = part.SyntaxTree.GetText(cancellationToken).ToString(part.FullSpan);
        var positions = DisguisesIn(text);
        positions.AddRange(WordsIn(text).Select(word => word.Position));
        positions.Sort();
        return NamesAt(positions, part);
    }

    /// <summary>The file's calls of a method with one of the names.</summary>
    public IEnumerable<InvocationExpressionSyntax> CallsIn(SyntaxTree tree, CancellationToken cancellationToken) =>
        TokensIn(tree, cancellationToken)
            .Select(name => (name.Parent as SimpleNameSyntax)?.WholeUse())
            .OfType<InvocationExpressionSyntax>();

    /// <summary>Where the text has a name as a whole word, in order. Comments and strings count too.</summary>
    public List<(int Position, string Name)> WordsIn(string text) =>
        _byHash is null ? SearchForEach(text) : SearchForAll(text, _byHash);

    private static int Mix(int hash, char character) => unchecked((hash * 31) + character);

    private static bool IsInName(string text, int position) =>
        position >= 0 && position < text.Length && IsInName(text[position]);

    private static bool IsInName(char character) =>
        character < 128
            ? character is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or (>= '0' and <= '9') or '_'
            : SyntaxFacts.IsIdentifierPartCharacter(character);

    /// <summary>
    /// Where a name may stand that the text does not show: an escape can spell any, and the compiler drops invisible
    /// characters from one.
    /// </summary>
    private static List<int> DisguisesIn(string text)
    {
        List<int> found = [];
        if (IsPlain(text))
        {
            return found;
        }

        for (var position = 0; position < text.Length; position++)
        {
            var character = text[position];
            var isEscape = character == '\\' && position + 1 < text.Length && text[position + 1] is 'u' or 'U';
            if (isEscape || (character >= 128 && char.GetUnicodeCategory(character) == UnicodeCategory.Format))
            {
                found.Add(position);
            }
        }

        return found;
    }

    // These three calls are vectorized, and spare most files the loop.
    private static bool IsPlain(string text) =>
        !text.Contains("\\u") && !text.Contains("\\U") && Encoding.UTF8.GetByteCount(text) == text.Length;

    private static bool IsWord(SyntaxToken token) =>
        token.IsKind(SyntaxKind.IdentifierToken) || SyntaxFacts.IsKeywordKind(token.Kind());

    private static int Find(string text, string name, int start) => text.IndexOf(name, start, StringComparison.Ordinal);

    private static List<(int Position, string Name)> SearchForAll(string text, ILookup<int, string> byHash)
    {
        List<(int, string)> found = [];
        for (var position = 0; position < text.Length; position++)
        {
            var (start, hash) = (position, 0);
            while (position < text.Length && IsInName(text[position]))
            {
                hash = Mix(hash, text[position++]);
            }

            if (position > start && byHash.Contains(hash))
            {
                AddIfNamed(start, text.Substring(start, position - start), hash);
            }
        }

        return found;

        void AddIfNamed(int start, string word, int hash)
        {
            if (byHash[hash].Contains(word))
            {
                found.Add((start, word));
            }
        }
    }

    private List<(int Position, string Name)> SearchForEach(string text)
    {
        List<(int Position, string Name)> found = [];
        foreach (var name in _names)
        {
            for (var start = Find(text, name, 0); start >= 0; start = Find(text, name, start + name.Length))
            {
                if (!IsInName(text, start - 1) && !IsInName(text, start + name.Length))
                {
                    found.Add((start, name));
                }
            }
        }

        found.Sort((first, second) => first.Position - second.Position);
        return found;
    }

    // A word in a comment leads to the token beside it, which may be found for itself too.
    private IEnumerable<SyntaxToken> NamesAt(List<int> positions, SyntaxNode part) =>
        positions.Count == 0
            ? []
            : positions.Select(position => part.FindToken(part.FullSpan.Start + position)).Where(IsName).Distinct();

    private bool IsName(SyntaxToken token) => _names.Contains(token.ValueText) && IsWord(token);
}
