using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.Tests.UnauditedChanges;

/// <summary>
/// The text screens read comments and the rules do not. So a comment that speaks of every topic, in every member and
/// statement, shows what the rules find with no screen before them.
/// </summary>
internal static class OpenScreens
{
    private static readonly SyntaxTrivia EveryTopic = SyntaxFactory.Comment("/* role group totp raise */");

    public static Compilation WithScreensOpen(this Compilation compilation) =>
        compilation.SyntaxTrees.Aggregate(compilation, (opened, tree) => opened.ReplaceSyntaxTree(tree, Open(tree)));

    private static SyntaxTree Open(SyntaxTree tree)
    {
        var root = tree.GetRoot();
        var firstTokens = root.DescendantNodes().Where(IsScreened).Select(node => node.GetFirstToken()).Distinct();
        var opened = root.ReplaceTokens(firstTokens, (_, token) =>
            token.WithTrailingTrivia(token.TrailingTrivia.Insert(0, EveryTopic))
        );
        return tree.WithRootAndOptions(opened, tree.Options);
    }

    private static bool IsScreened(SyntaxNode node) =>
        node is MemberDeclarationSyntax or StatementSyntax || node.Parent is IfStatementSyntax;
}
