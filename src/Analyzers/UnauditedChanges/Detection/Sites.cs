using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Detection;

/// <summary>
/// The sorts of place that a kind of evidence looks at. Each gives those that one node is, by syntax alone.
/// </summary>
internal static class Sites
{
    public static ImmutableArray<InvocationExpressionSyntax> Calls(SyntaxNode node) =>
        node is InvocationExpressionSyntax call ? [call] : [];

    /// <summary>Calls such as <c>Add</c> or <c>DeleteManyAsync</c>.</summary>
    public static ImmutableArray<InvocationExpressionSyntax> Edits(SyntaxNode node) =>
        node is InvocationExpressionSyntax call && MethodNames.IsEdit(call.Name()) ? [call] : [];

    /// <summary>Calls, and what may be a method that is handed on as a delegate.</summary>
    public static ImmutableArray<ExpressionSyntax> Uses(SyntaxNode node) =>
        node switch
        {
            InvocationExpressionSyntax call => [call],
            MemberAccessExpressionSyntax group when IsHandedOn(group) => [group],
            _ => [],
        };

    public static ImmutableArray<Write> Writes(SyntaxNode node) =>
        node switch
        {
            AssignmentExpressionSyntax { Left: TupleExpressionSyntax tuple } assignment =>
            [
                .. tuple.Arguments.Select(element => new Write(element.Expression, assignment.Right)),
            ],
            AssignmentExpressionSyntax { Left: ElementAccessExpressionSyntax element } assignment =>
            [
                new(element.Expression.Unwrap(), assignment.Right),
            ],
            AssignmentExpressionSyntax assignment => [new(assignment.Left, assignment.Right)],
            IdentifierNameSyntax or MemberAccessExpressionSyntax when IsChangedInPlace(node) =>
            [
                new((ExpressionSyntax)node, null),
            ],
            _ => [],
        };

    /// <summary>The arguments of a constructor, or of what may be a factory method.</summary>
    public static ImmutableArray<ArgumentSyntax> CreationArguments(SyntaxNode node) =>
        node switch
        {
            BaseObjectCreationExpressionSyntax { ArgumentList: { } list } => [.. list.Arguments],
            InvocationExpressionSyntax call when CodeWords.Factories.Contains(call.Name()) =>
            [
                .. call.ArgumentList.Arguments,
            ],
            _ => [],
        };

    private static bool IsHandedOn(MemberAccessExpressionSyntax member) =>
        member.Parent is ArgumentSyntax or ConditionalExpressionSyntax or EqualsValueClauseSyntax
        && !member.IsInNameOf();

    private static bool IsChangedInPlace(SyntaxNode expression) =>
        expression.Parent is ArgumentSyntax argument
            ? argument.RefKindKeyword.Kind() is SyntaxKind.OutKeyword or SyntaxKind.RefKeyword
            : expression.Parent?.Kind()
                is SyntaxKind.PreIncrementExpression
                    or SyntaxKind.PostIncrementExpression
                    or SyntaxKind.PreDecrementExpression
                    or SyntaxKind.PostDecrementExpression;
}
