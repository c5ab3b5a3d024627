using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Analyzers.UnauditedChanges.Sql;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary>SQL in a string, or in the several that a function puts together.</summary>
internal sealed class SqlInString : EvidenceKind
{
    public override IEnumerable<Evidence> FindAll(SyntaxNode node, SourceFile file)
    {
        if (node is not ExpressionSyntax text || !IsWholeString(text) || IsOnlyShown(text))
        {
            return [];
        }

        // Of a text in pieces, the one that names the change is the evidence.
        var piece = SqlStrings.Flatten(text);
        if (Stems.SqlWrites.AreIn(piece))
        {
            // Tables and columns are often named by constants.
            piece = SqlStrings.Flatten(text, file.TextOf);
        }

        if (!Stems.Access.AreIn(piece) && !Stems.Accounts.AreIn(piece))
        {
            return [];
        }

        var found = SqlChanges.In(piece, text).ToList();
        var needsWhole = !found.Exists(change => change.Kind.IsRoleOrPassword());
        return needsWhole && SqlStrings.Assemble(text) is { } whole ? found.Concat(SqlChanges.In(whole, text)) : found;
    }

    private static bool IsWholeString(ExpressionSyntax text) =>
        text.Kind()
            is SyntaxKind.StringLiteralExpression
                or SyntaxKind.InterpolatedStringExpression
                or SyntaxKind.AddExpression
        && !text.Parent.IsKind(SyntaxKind.AddExpression);

    private static bool IsOnlyShown(ExpressionSyntax text) =>
        text.Parent switch
        {
            AttributeArgumentSyntax => true,
            ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call } => ShowsOrSearches(call.Name()),
            ArgumentSyntax { Parent.Parent: ObjectCreationExpressionSyntax creation } => creation
                .Type.Name()
                .EndsWith("Exception", StringComparison.Ordinal),
            _ => false,
        };

    private static bool ShowsOrSearches(string method) =>
        method.StartsWith("Log", StringComparison.Ordinal) || ApiNames.TextUsers.Contains(method);
}
