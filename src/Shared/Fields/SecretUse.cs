using AuditGen.Shared.Secrets;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Shared.Fields;

/// <summary>
/// Recognises a secret under an innocent name by what the method does with it:
/// <c>ResetPasswordAsync(user, code, next)</c>.
/// </summary>
internal static class SecretUse
{
    public static bool IsUsedAsSecret(
        this IParameterSymbol parameter,
        Compilation compilation,
        SecretClassifier secrets,
        CancellationToken cancellationToken
    )
    {
        var isText = parameter.Type.SpecialType == SpecialType.System_String;
        if (!isText || FieldWords.PlainEndings.Ends(Words.Split(parameter.Name)))
        {
            return false;
        }

        var declaration = (parameter.ContainingSymbol as IMethodSymbol)?.BodyDeclaration(cancellationToken);
        if (declaration is null || !compilation.ContainsSyntaxTree(declaration.SyntaxTree))
        {
            return false;
        }

        var model = new Lazy<SemanticModel>(() => compilation.GetSemanticModel(declaration.SyntaxTree));
        return declaration
            .DescendantNodes()
            .OfType<IdentifierNameSyntax>()
            .Where(name => name.Identifier.ValueText == parameter.Name)
            .SelectMany(HandOvers)
            .Select(handOver => ReceiverOf(handOver, model.Value, cancellationToken))
            .OfType<ISymbol>()
            .Any(receiver => receiver is IParameterSymbol ? secrets.IsSecret(receiver) : secrets.IsWithheld(receiver));
    }

    /// <summary>The arguments and assignments that pass on the value, or something made of it.</summary>
    private static IEnumerable<SyntaxNode> HandOvers(SyntaxNode use) =>
        use.AncestorsAndSelf()
            .TakeWhile(node => node is ExpressionSyntax or ArgumentSyntax or ArgumentListSyntax)
            .Where(node => PassesOn(node, use));

    private static bool PassesOn(SyntaxNode node, SyntaxNode use) =>
        node switch
        {
            ArgumentSyntax argument => IsMainInput(argument, use),
            AssignmentExpressionSyntax assignment => IsMainInput(assignment.Right, use),
            _ => false,
        };

    private static ISymbol? ReceiverOf(SyntaxNode handOver, SemanticModel model, CancellationToken cancellationToken) =>
        handOver is AssignmentExpressionSyntax assignment
            ? model.GetSymbolInfo(assignment.Left, cancellationToken).Symbol
            : (model.GetOperation(handOver, cancellationToken) as IArgumentOperation)?.Parameter;

    /// <summary>
    /// Whether the node is the parameter alone, perhaps trimmed, encoded or hashed, and does not merely use it as a
    /// condition or one input of several.
    /// </summary>
    private static bool IsMainInput(SyntaxNode node, SyntaxNode use) =>
        node == use
        || node switch
        {
            ArgumentSyntax argument => IsMainInput(argument.Expression, use),
            ParenthesizedExpressionSyntax parenthesized => IsMainInput(parenthesized.Expression, use),
            PostfixUnaryExpressionSyntax suppressed => IsMainInput(suppressed.Operand, use),
            BinaryExpressionSyntax { OperatorToken.Text: "??" } coalesce => IsMainInput(coalesce.Left, use)
                || IsMainInput(coalesce.Right, use),
            InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access }
                when access.Expression == use => true,
            InvocationExpressionSyntax { ArgumentList.Arguments: [var only] } invocation => IsMainInput(only, use)
                && FieldWords.Encodings.Overlaps(Words.Split(invocation.Expression.ToString())),
            _ => false,
        };
}
