using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace AuditGen.Analyzers.UnauditedChanges.Detection;

/// <summary>
/// Where a file speaks of a topic: by a word, or by a variable whose declaration does. Walking and binding are what an
/// analyzer costs, and this decides from a search of the text which few members and expressions deserve them.
/// </summary>
internal sealed class Mentions
{
    public static readonly ImmutableArray<string> Access =
    [
        "role",
        "pass",
        "pwd",
        "admin",
        "permission",
        "privilege",
        "super",
        "owner",
        "staff",
        "moderator",
        "accesslevel",
        "usermanager",
        "grant ",
        "revoke ",
    ];

    public static readonly ImmutableArray<string> Roles = ["role", "permission", "privilege"];
    public static readonly ImmutableArray<string> Users =
    [
        "user",
        "member",
        "account",
        "employee",
        "customer",
        "teammate",
        "participant",
        "collaborator",
        "person",
    ];

    // A query, a loop over it, and the loop's variable.
    private const int Hops = 3;

    private readonly List<int> _positions = [];

    public Mentions(SyntaxNode root, string text, ImmutableArray<string> stems)
    {
        var known = new HashSet<string>();
        List<int> latest = [.. stems.SelectMany(stem => Occurrences(text, stem, StringComparison.OrdinalIgnoreCase))];
        for (var hop = 0; latest.Count > 0; hop++)
        {
            _positions.AddRange(latest);
            latest =
                hop == Hops
                    ? []
                    :
                    [
                        .. latest
                            .SelectMany(position => VariablesDeclaredAround(root, position))
                            .Where(known.Add)
                            .SelectMany(name => Uses(text, name)),
                    ];
        }

        _positions.Sort();
    }

    public static bool AnyIn(string text, ImmutableArray<string> stems)
    {
        foreach (var stem in stems)
        {
            if (text.IndexOf(stem, StringComparison.OrdinalIgnoreCase) >= 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether the node speaks of the topic, or may act on <c>this</c> in a type whose heading does.</summary>
    public bool Near(SyntaxNode node) =>
        _positions.Count > 0
        && (
            Within(node.Parent is ConditionalAccessExpressionSyntax access ? access.Span : node.Span)
            || (
                node.FirstAncestorOrSelf<TypeDeclarationSyntax>() is { } type
                && (Within(type.Identifier.Span) || (type.BaseList is { } bases && Within(bases.Span)))
            )
        );

    private static IEnumerable<int> Occurrences(string text, string part, StringComparison comparison)
    {
        for (
            var index = text.IndexOf(part, comparison);
            index >= 0;
            index = text.IndexOf(part, index + part.Length, comparison)
        )
        {
            yield return index;
        }
    }

    private static IEnumerable<int> Uses(string text, string name) =>
        name.Length == 0
            ? []
            : Occurrences(text, name, StringComparison.Ordinal)
                .Where(index => !IsLetterAt(text, index - 1) && !IsLetterAt(text, index + name.Length));

    private static bool IsLetterAt(string text, int index) =>
        index >= 0 && index < text.Length && SyntaxFacts.IsIdentifierPartCharacter(text[index]);

    private static IEnumerable<string> VariablesDeclaredAround(SyntaxNode root, int position)
    {
        // A mention outside the token is in a comment.
        var token = root.FindToken(position);
        for (
            var node = token.Span.Contains(position) ? token.Parent : null;
            node is not (null or BlockSyntax);
            node = node.Parent
        )
        {
            foreach (var variable in Declared(node, position))
            {
                yield return variable.ValueText;
            }
        }
    }

    private static IEnumerable<SyntaxToken> Declared(SyntaxNode node, int position) =>
        node switch
        {
            VariableDeclarationSyntax declaration => declaration.Variables.Select(variable => variable.Identifier),
            ParameterSyntax parameter => [parameter.Identifier],
            PropertyDeclarationSyntax property when property.Type.Span.Contains(position) => [property.Identifier],
            ForEachStatementSyntax loop when position < loop.Expression.Span.End => [loop.Identifier],
            IsPatternExpressionSyntax test => test
                .Pattern.DescendantNodes()
                .OfType<SingleVariableDesignationSyntax>()
                .Select(variable => variable.Identifier),
            AssignmentExpressionSyntax { Left: IdentifierNameSyntax name, Parent: ExpressionStatementSyntax } =>
            [
                name.Identifier,
            ],
            InvocationExpressionSyntax { ArgumentList.Arguments: [{ Expression: SimpleLambdaExpressionSyntax lambda }] }
                when position < lambda.SpanStart => [lambda.Parameter.Identifier],
            _ => [],
        };

    private bool Within(TextSpan span)
    {
        var index = _positions.BinarySearch(span.Start);
        return index >= 0 || (~index < _positions.Count && _positions[~index] < span.End);
    }
}
