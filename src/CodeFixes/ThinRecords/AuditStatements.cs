using AuditGen.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Formatting;
using Microsoft.CodeAnalysis.Simplification;

namespace AuditGen.CodeFixes.ThinRecords;

/// <summary>A call of <c>CurrentAudit</c> that a fix adds.</summary>
/// <param name="Place">
/// The statement to put it before, the block to put it first in, or the <c>if</c> whose <c>else</c> it is to be.
/// </param>
/// <param name="Call">The call without its class, as code.</param>
internal sealed record AuditStatement(StatementSyntax Place, string Call);

internal static class AuditStatements
{
    private const string Owner = "global::AuditGen.CurrentAudit";

    /// <summary>Adds them all in one edit, so that two in one block do not overwrite each other.</summary>
    public static async Task<Document> AddAsync(
        Document document,
        IEnumerable<AuditStatement> statements,
        CancellationToken cancellationToken
    )
    {
        var root = (await document.GetSyntaxRootAsync(cancellationToken).ConfigureAwait(false))!;
        var distinct = statements.GroupBy(statement => statement.Place).Select(same => same.First()).ToList();
        var newLine = root.EndOfLine();
        root = root.TrackNodes(distinct.Select(statement => statement.Place));
        foreach (var (place, call) in distinct)
        {
            root = Add(root, root.GetCurrentNode(place)!, StatementOf(call, newLine));
        }

        return document.WithSyntaxRoot(root);
    }

    private static StatementSyntax StatementOf(string call, SyntaxTrivia newLine)
    {
        var statement = SyntaxFactory.ParseStatement($"{Owner}.{call};");
        var owner = statement.FindNode(new(0, Owner.Length));
        return statement
            .ReplaceNode(owner, owner.WithAdditionalAnnotations(Simplifier.Annotation))
            .WithTrailingTrivia(newLine)
            .WithAdditionalAnnotations(Formatter.Annotation);
    }

    private static SyntaxNode Add(SyntaxNode root, StatementSyntax place, StatementSyntax added)
    {
        if (place is IfStatementSyntax guard)
        {
            var otherwise = SyntaxFactory.ElseClause(SyntaxFactory.Block(added));
            return root.ReplaceNode(guard, guard.WithElse(otherwise.WithAdditionalAnnotations(Formatter.Annotation)));
        }

        if (place is not BlockSyntax block)
        {
            return root.ReplaceStatement(place, added, place);
        }

        var longer = block.WithStatements(block.Statements.Insert(0, added));
        return root.ReplaceNode(block, longer.WithAdditionalAnnotations(Formatter.Annotation));
    }
}
