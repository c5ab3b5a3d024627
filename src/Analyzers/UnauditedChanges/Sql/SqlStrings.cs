using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace AuditGen.Analyzers.UnauditedChanges.Sql;

/// <summary>Reads the text that C# expressions make, with <c>x</c> for each part that is computed.</summary>
internal static class SqlStrings
{
    /// <summary>
    /// How many characters of source, before and after a piece of text, are searched for the other pieces.
    /// </summary>
    private const int Reach = 2000;

    /// <summary>The text of literals, interpolations and their sums.</summary>
    /// <param name="text">The expression.</param>
    /// <param name="constantOf">Gives the text of any other part, where that is known.</param>
    public static string Flatten(ExpressionSyntax text, Func<ExpressionSyntax, string?>? constantOf = null) =>
        string.Concat(
            text.DescendantNodesAndSelf(node =>
                    node.IsKind(SyntaxKind.AddExpression) || node is InterpolatedStringExpressionSyntax
                )
                .Select(node =>
                    node switch
                    {
                        LiteralExpressionSyntax literal => literal.Token.ValueText,
                        InterpolatedStringTextSyntax part => part.TextToken.ValueText,
                        InterpolatedStringExpressionSyntax => "",
                        BinaryExpressionSyntax when node.IsKind(SyntaxKind.AddExpression) => "",
                        _ => constantOf?.Invoke((node as InterpolationSyntax)?.Expression ?? (ExpressionSyntax)node)
                            ?? "x",
                    }
                )
        );

    /// <summary>
    /// All that the function puts in the variable or builder that this text goes to. Null if the text stands alone.
    /// </summary>
    public static string? Assemble(ExpressionSyntax text)
    {
        if (UseOf(text) is not var (variable, _) || FunctionSyntax.Enclosing(text) is not { } function)
        {
            return null;
        }

        // Each top-level statement is a function of its own.
        var scope = function is GlobalStatementSyntax ? function.Parent! : function;
        var pieces = scope
            .DescendantNodes(TextSpan.FromBounds(Math.Max(0, text.SpanStart - Reach), text.Span.End + Reach))
            .OfType<ExpressionSyntax>()
            .Select(piece => (Text: piece, Use: UseOf(piece)))
            .Where(piece => piece.Use?.Variable == variable)
            .OrderBy(piece => piece.Text.SpanStart)
            .ToList();
        var first = Math.Max(
            0,
            pieces.FindLastIndex(piece => piece.Text.SpanStart <= text.SpanStart && piece.Use!.Value.StartsOver)
        );
        var statement = pieces
            .Skip(first)
            .TakeWhile((piece, index) => index == 0 || !piece.Use!.Value.StartsOver)
            .ToList();
        return statement.Count > 1
            ? string.Join(" ", statement.Select(piece => Flatten(piece.Text).Substring(Continues(piece.Text) ? 1 : 0)))
            : null;
    }

    private static (string Variable, bool StartsOver)? UseOf(ExpressionSyntax piece) =>
        piece.Parent switch
        {
            ArgumentSyntax { Parent: ArgumentListSyntax list } argument when list.Arguments[0] == argument =>
                list.Parent switch
                {
                    InvocationExpressionSyntax call when IsAppend(call) => (BuilderOf(call), false),
                    BaseObjectCreationExpressionSyntax builder when VariableGiven(builder) is { } variable => (
                        variable,
                        true
                    ),
                    _ => null,
                },
            ExpressionStatementSyntax when piece is InvocationExpressionSyntax && piece.Name() == "Clear" => (
                piece.Receiver().Name(),
                true
            ),

            // A builder that is made with a text has that as its piece.
            _ when piece is not BaseObjectCreationExpressionSyntax { ArgumentList.Arguments.Count: > 0 }
                    && VariableGiven(piece) is { } variable => (
                variable,
                !piece.Parent.IsKind(SyntaxKind.AddAssignmentExpression) && !Continues(piece)
            ),
            _ => null,
        };

    private static string? VariableGiven(ExpressionSyntax value) =>
        value.Parent switch
        {
            EqualsValueClauseSyntax { Parent: VariableDeclaratorSyntax variable } => variable.Identifier.ValueText,
            AssignmentExpressionSyntax assignment when assignment.Right == value => assignment.Left.Name(),
            _ => null,
        };

    // In sql = sql + "…" the first part is the text so far.
    private static bool Continues(ExpressionSyntax piece) =>
        piece.IsKind(SyntaxKind.AddExpression)
        && piece.Parent is AssignmentExpressionSyntax { Left: IdentifierNameSyntax variable }
        && piece.GetFirstToken() is { Parent: IdentifierNameSyntax } first
        && first.ValueText == variable.Identifier.ValueText;

    private static bool IsAppend(ExpressionSyntax? expression) =>
        expression is InvocationExpressionSyntax && ApiNames.Appends.Contains(expression.Name());

    private static string BuilderOf(ExpressionSyntax? call)
    {
        while (IsAppend(call))
        {
            call = call!.Receiver();
        }

        return call.Name();
    }
}
