using AuditGen.Analyzers.UnauditedChanges.Calls;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Detection;

/// <summary>What one pass over a file finds for each of its functions.</summary>
internal sealed class FileEvidence
{
    private readonly Dictionary<SyntaxNode, List<Evidence>> _bodies = [];
    private readonly Dictionary<SyntaxNode, Evidence> _names = [];

    public static FileEvidence None { get; } = new();

    /// <summary>The functions with any evidence, in source order.</summary>
    public IEnumerable<SyntaxNode> Suspects => _bodies.Keys.Union(_names.Keys).OrderBy(function => function.SpanStart);

    public static FileEvidence Collect(SourceFile file, CallTargets targets)
    {
        var found = new FileEvidence();
        foreach (
            var node in file.Root.DescendantNodes(node =>
                node is not MemberDeclarationSyntax || IsWorthReading(node, file)
            )
        )
        {
            file.CancellationToken.ThrowIfCancellationRequested();
            if (node is ExpressionSyntax expression)
            {
                if (InBody(expression, file, targets) is { } evidence && FunctionSyntax.Enclosing(node) is { } function)
                {
                    (found._bodies.TryGetValue(function, out var list) ? list : found._bodies[function] = []).Add(
                        evidence
                    );
                }
            }
            else if (
                (
                    (node as MethodDeclarationSyntax)?.ParameterList
                    ?? (node as LocalFunctionStatementSyntax)?.ParameterList
                )
                    is { } parameters
                && NamedMethods.Find(node, parameters, file) is { } named
            )
            {
                found._names[node] = named;
            }
        }

        return found;
    }

    /// <summary>The changes that the function makes itself.</summary>
    public IReadOnlyList<Evidence> InBodyOf(SyntaxNode function) =>
        _bodies.TryGetValue(function, out var list) ? list : [];

    /// <summary>The change that its name promises.</summary>
    public Evidence? InNameOf(SyntaxNode function) => _names.TryGetValue(function, out var evidence) ? evidence : null;

    // Most members end here, on a search of their text.
    private static bool IsWorthReading(SyntaxNode member, SourceFile file) =>
        !file.Configured.IsEmpty
        || file.Access.Near(member)
        || MemberWrites.MayWriteRankIn(member, file)
        || (file.Speaks(member, ["ExecuteUpdate"]) && file.Users.Near(member));

    private static Evidence? InBody(ExpressionSyntax expression, SourceFile file, CallTargets targets) =>
        expression switch
        {
            InvocationExpressionSyntax call => IdentityCalls.Find(call, file, targets)
                ?? NamedCalls.Find(call, file, targets)
                ?? ColumnUpdates.Find(call, file)
                ?? CollectionChanges.Find(call, file, targets)
                ?? NewRows.FindInArguments(call, file),
            BaseObjectCreationExpressionSyntax => NewRows.FindInArguments(expression, file),
            AssignmentExpressionSyntax assignment => ColumnUpdates.Find(assignment, file)
                ?? MemberWrites.Find(assignment, file),
            IdentifierNameSyntax or MemberAccessExpressionSyntax when MemberWrites.IsChangedInPlace(expression) =>
                MemberWrites.FindInPlace(expression, file),
            MemberAccessExpressionSyntax
            {
                Parent: ArgumentSyntax or ConditionalExpressionSyntax or EqualsValueClauseSyntax
            } group => (
                SqlText.FindInField(group, file)
                ?? IdentityCalls.Find(group, file, targets)
                ?? NamedCalls.Find(group, file, targets)
            )
                is { } found
            && !group.IsInNameOf()
                ? found
                : null,
            IdentifierNameSyntax or MemberAccessExpressionSyntax => SqlText.FindInField(expression, file),
            _ when expression.Kind()
                    is SyntaxKind.StringLiteralExpression
                        or SyntaxKind.InterpolatedStringExpression
                        or SyntaxKind.AddExpression => SqlText.Find(expression, file),
            _ => null,
        };
}
