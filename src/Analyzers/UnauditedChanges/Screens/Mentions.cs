using System.Runtime.CompilerServices;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace AuditGen.Analyzers.UnauditedChanges.Screens;

/// <summary>
/// Where a file speaks of each topic: by a word, or by a variable whose declaration does. Walking and binding are what
/// an analyzer costs, and this decides from the text which few statements deserve them. It judges nothing.
/// </summary>
internal sealed class Mentions
{
    // A query, a loop over it, and the loop's variable.
    private const int Hops = 3;

    private static readonly ConditionalWeakTable<SyntaxTree, Mentions> Known = new();

    private static readonly StemTable<Topics> Table = new(
        TopicStems.All.SelectMany(entry => entry.Stems.All, (entry, stem) => (stem, entry.Topic))
    );

    private readonly int[] _positions;
    private readonly Topics[] _topics;

    private Mentions(SyntaxNode root, string text)
    {
        var mentions = WithVariables([.. Table.FindIn(text)], root, text);
        _positions = [.. mentions.Select(mention => mention.Position)];
        _topics = [.. mentions.Select(mention => mention.Topics)];
        Array.Sort(_positions, _topics);
    }

    /// <summary>An editor keeps the trees that were not edited, and so their mentions.</summary>
    public static Mentions Of(SyntaxTree tree, CancellationToken cancellationToken) =>
        Known.GetValue(tree, _ => new(tree.GetRoot(cancellationToken), tree.GetText(cancellationToken).ToString()));

    public Topics Within(TextSpan span)
    {
        var topics = Topics.None;
        for (var index = FirstFrom(span.Start); index < _positions.Length && _positions[index] < span.End; index++)
        {
            topics |= _topics[index];
        }

        return topics;
    }

    /// <summary>What a type's name and bases speak of. Any of its members may act on <c>this</c>.</summary>
    public Topics InHeadingOf(TypeDeclarationSyntax type) =>
        (Within(type.Identifier.Span) | (type.BaseList is { } bases ? Within(bases.Span) : Topics.None))
        & ~Topics.Edits;

    private static List<(int Position, Topics Topics)> WithVariables(
        List<(int Position, Topics Topics)> words,
        SyntaxNode root,
        string text
    )
    {
        var variables = new Dictionary<string, Topics>();
        var latest = words.FindAll(word => word.Topics != Topics.Edits);
        for (var hop = 0; hop < Hops && Learn(latest, root, variables) is { Count: > 0 } learnt; hop++)
        {
            latest = new NameSearch(learnt).WordsIn(text).ConvertAll(use => (use.Position, variables[use.Name]));
            words.AddRange(latest);
        }

        return words;
    }

    /// <summary>
    /// Gives each variable the topics that its declaration mentions, and returns those that gained one.
    /// </summary>
    private static HashSet<string> Learn(
        List<(int Position, Topics Topics)> mentions,
        SyntaxNode root,
        Dictionary<string, Topics> variables
    )
    {
        var learnt = new HashSet<string>();
        foreach (var (position, topics) in mentions)
        {
            foreach (var variable in VariablesDeclaredAround(root, position, topics))
            {
                var name = variable.ValueText;
                variables.TryGetValue(name, out var known);
                if ((known | topics) != known)
                {
                    variables[name] = known | topics;
                    learnt.Add(name);
                }
            }
        }

        return learnt;
    }

    private static IEnumerable<SyntaxToken> VariablesDeclaredAround(SyntaxNode root, int position, Topics topics)
    {
        var token = root.FindToken(position);
        if (!token.Span.Contains(position))
        {
            yield break;
        }

        // Most of what is fetched for a user is no user, so that topic does not pass from an argument to the result.
        var endsAtCall = topics == Topics.Users;
        for (var node = token.Parent; node is not (null or BlockSyntax); node = node.Parent)
        {
            if (endsAtCall && node is ArgumentSyntax)
            {
                yield break;
            }

            foreach (var variable in Declared(node, position).Where(variable => variable != token))
            {
                yield return variable;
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

    private int FirstFrom(int position)
    {
        var (low, high) = (0, _positions.Length);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = _positions[middle] < position ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
