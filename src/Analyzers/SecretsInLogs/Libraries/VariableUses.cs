using AuditGen.Analyzers.SecretsInLogs.Flow;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.SecretsInLogs.Libraries;

/// <summary>
/// Finds where a method reads a variable by searching the file's text, so that the rest of the method is never walked.
/// </summary>
internal readonly struct VariableUses(MethodDeclarationSyntax method, string text)
{
    /// <summary>The reads after a position, up to where the variable is given another value.</summary>
    public IEnumerable<IdentifierNameSyntax> Of(string name, int start)
    {
        var end = method.Span.End;
        for (var at = Find(name, start, end); at >= 0; at = Find(name, at + name.Length, end))
        {
            if (VariableAt(at, name) is not { } use)
            {
                continue;
            }

            if (IsOverwritten(use))
            {
                end = Math.Min(end, use.Parent!.Span.End);
            }
            else if (!IsBehindFlag(use) && !IsReturnedByGuard(use))
            {
                yield return use;
            }
        }
    }

    private static bool IsOverwritten(IdentifierNameSyntax variable) =>
        variable.Parent is AssignmentExpressionSyntax { Parent: not InitializerExpressionSyntax } assignment
        && assignment.Left == variable
        && assignment.IsKind(SyntaxKind.SimpleAssignmentExpression);

    private static IEnumerable<SyntaxToken> ConditionOf(SyntaxNode? node) =>
        ((node as IfStatementSyntax)?.Condition ?? (node as ConditionalExpressionSyntax)?.Condition)?.DescendantTokens()
        ?? [];

    private static bool Tests(SyntaxNode? node, string name) => ConditionOf(node).Any(token => token.ValueText == name);

    /// <summary>
    /// A helper gives back text that it finds empty, short or free of secrets, and its other path says what it does.
    /// One that cuts text to a length that may be long does give it back.
    /// </summary>
    private static bool IsReturnedByGuard(IdentifierNameSyntax use)
    {
        var guard = use.Parent is ReturnStatementSyntax exit
            ? exit.FirstAncestorOrSelf<IfStatementSyntax>()
            : use.Parent;
        if (!Tests(guard, use.Identifier.ValueText))
        {
            return false;
        }

        return !Tests(guard, "Length")
            || ConditionOf(guard).Any(token => token.Value is int and <= Excerpts.MaxShownCharacters);
    }

    private int Find(string name, int start, int end) =>
        name.Length == 0 || start >= end ? -1 : text.IndexOf(name, start, end - start, StringComparison.Ordinal);

    private IdentifierNameSyntax? VariableAt(int position, string name)
    {
        if (IsInWord(position - 1) || IsInWord(position + name.Length))
        {
            return null;
        }

        var token = method.FindToken(position);
        var isMember = token.Parent?.Parent is MemberAccessExpressionSyntax access && access.Name == token.Parent;
        var isThatName = token.ValueText == name && token.Span.Contains(position);
        return isThatName && !isMember ? token.Parent as IdentifierNameSyntax : null;
    }

    private bool IsInWord(int position) => position < text.Length && char.IsLetterOrDigit(text[position]);

    /// <summary>
    /// Whether a flag that the caller passes decides if this runs, which a published flow cannot say.
    /// </summary>
    private bool IsBehindFlag(SyntaxNode use)
    {
        foreach (var parameter in method.ParameterList.Parameters)
        {
            var isFlag = parameter.Type is PredefinedTypeSyntax { Keyword.Text: "bool" };
            if (isFlag && use.Ancestors().Any(node => Tests(node, parameter.Identifier.ValueText)))
            {
                return true;
            }
        }

        return false;
    }
}
