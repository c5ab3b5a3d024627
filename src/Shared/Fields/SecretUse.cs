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
        if (
            parameter.Type.SpecialType != SpecialType.System_String
            || FieldWords.PlainEndings.Ends(Words.Split(parameter.Name))
            || (parameter.ContainingSymbol as IMethodSymbol)?.BodyDeclaration(cancellationToken) is not { } declaration
            || !compilation.ContainsSyntaxTree(declaration.SyntaxTree)
        )
        {
            return false;
        }

        SemanticModel? model = null;
        var uses = declaration
            .DescendantNodes()
            .OfType<IdentifierNameSyntax>()
            .Where(name => name.Identifier.ValueText == parameter.Name);
        return uses.Any(use =>
            Receivers(use)
                .Any(receiver =>
                    receiver is IParameterSymbol ? secrets.IsSecret(receiver) : secrets.IsWithheld(receiver)
                )
        );

        // What the value, or anything computed from it in the same expression, is handed to.
        IEnumerable<ISymbol> Receivers(SyntaxNode use)
        {
            for (var node = use; node is ExpressionSyntax or ArgumentSyntax or ArgumentListSyntax; node = node.Parent)
            {
                var receiver = node switch
                {
                    ArgumentSyntax when IsMainInput(node, use) => (
                        Model().GetOperation(node, cancellationToken) as IArgumentOperation
                    )?.Parameter,
                    AssignmentExpressionSyntax assignment
                        when assignment.Right.Contains(use) && IsMainInput(assignment.Right, use) => Model()
                        .GetSymbolInfo(assignment.Left, cancellationToken)
                        .Symbol,
                    _ => null,
                };
                if (receiver is not null)
                {
                    yield return receiver;
                }
            }
        }

        SemanticModel Model() => model ??= compilation.GetSemanticModel(declaration.SyntaxTree);
    }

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
