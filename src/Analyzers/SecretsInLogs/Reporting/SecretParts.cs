using System.Globalization;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace AuditGen.Analyzers.SecretsInLogs.Reporting;

/// <summary>
/// Tells the code fix which parts of an argument hold the secret, so that the rest of the message survives.
/// </summary>
internal static class SecretParts
{
    /// <summary>
    /// The diagnostic's property that lists the parts, each as its offset in the argument and its length.
    /// </summary>
    public const string Property = "Parts";

    public static string Encode(SyntaxNode argument, HashSet<SyntaxNode> tainted) =>
        string.Join(
            " ",
            Find(argument, tainted)
                .DefaultIfEmpty(argument)
                .Select(part =>
                    FormattableString.Invariant($"{part.SpanStart - argument.SpanStart}+{part.Span.Length}")
                )
        );

    public static IEnumerable<TextSpan> Decode(Diagnostic diagnostic) =>
        diagnostic.Properties.TryGetValue(Property, out var parts) && parts is not null
            ? parts
                .Split(' ')
                .Select(part => part.Split('+'))
                .Select(numbers => new TextSpan(
                    diagnostic.Location.SourceSpan.Start + Parse(numbers[0]),
                    Parse(numbers[1])
                ))
            : [];

    private static int Parse(string number) => int.Parse(number, CultureInfo.InvariantCulture);

    private static IEnumerable<SyntaxNode> Find(SyntaxNode argument, HashSet<SyntaxNode> tainted)
    {
        var pending = new Stack<SyntaxNode>([argument]);
        while (pending.Count > 0)
        {
            var node = pending.Pop();
            if (PartsOf(node) is { } parts)
            {
                parts.Reverse().ToList().ForEach(pending.Push);
            }
            else if (tainted.Contains(node))
            {
                yield return node;
            }
        }
    }

    /// <summary>The expressions that this one only puts together, or null if it does more than that.</summary>
    private static IEnumerable<SyntaxNode>? PartsOf(SyntaxNode node) =>
        node switch
        {
            InterpolatedStringExpressionSyntax text => text
                .Contents.OfType<InterpolationSyntax>()
                .Select(hole => hole.Expression),
            BinaryExpressionSyntax sum when sum.IsKind(SyntaxKind.AddExpression) => [sum.Left, sum.Right],
            ParenthesizedExpressionSyntax inner => [inner.Expression],
            ConditionalExpressionSyntax choice => [choice.WhenTrue, choice.WhenFalse],
            AnonymousObjectCreationExpressionSyntax creation => creation.Initializers.Select(member =>
                member.Expression
            ),
            TupleExpressionSyntax tuple => tuple.Arguments.Select(element => element.Expression),
            InvocationExpressionSyntax
            {
                Expression: MemberAccessExpressionSyntax
                {
                    Expression: PredefinedTypeSyntax,
                    Name.Identifier.ValueText: "Format" or "Concat"
                }
            } call => call.ArgumentList.Arguments.Select(part => part.Expression),
            BaseObjectCreationExpressionSyntax creation => (
                creation.ArgumentList?.Arguments.Select(part => part.Expression) ?? []
            ).Concat(creation.Initializer?.Expressions ?? []),
            InitializerExpressionSyntax entry => entry.Expressions,
            AssignmentExpressionSyntax { Parent: InitializerExpressionSyntax } entry => [entry.Right],
            _ => null,
        };
}
