using AuditGen.Shared;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Editing;
using Microsoft.CodeAnalysis.Formatting;

namespace AuditGen.CodeFixes.Routes;

/// <summary>Small edits that leave every comment where it was.</summary>
internal static class SyntaxEdits
{
    /// <summary>Marks a member for <see cref="IndentAsync"/>.</summary>
    public static SyntaxAnnotation NewMember { get; } = new();

    /// <summary>
    /// Indents the new members. Left to the host, that would end their lines as the platform does and not as the file
    /// does.
    /// </summary>
    public static async Task<Solution> IndentAsync(
        this Solution solution,
        Document original,
        CancellationToken cancellationToken
    )
    {
        var document = solution.GetDocument(original.Id)!;
        var endOfLine = (await original.GetSyntaxRootAsync(cancellationToken).ConfigureAwait(false))!
            .EndOfLine()
            .ToString();
        var options = (await document.GetOptionsAsync(cancellationToken).ConfigureAwait(false)).WithChangedOption(
            FormattingOptions.NewLine,
            LanguageNames.CSharp,
            endOfLine
        );
        return (await Formatter.FormatAsync(document, NewMember, options, cancellationToken).ConfigureAwait(false))
            .Project
            .Solution;
    }

    /// <summary>Call it after the edits inside the type: an editor replaces inner nodes first.</summary>
    public static async Task MakePartialAsync(
        this SolutionEditor editor,
        INamedTypeSymbol? type,
        CancellationToken cancellationToken
    )
    {
        foreach (
            var reference in type.SelfAndContainingTypes().SelectMany(candidate => candidate.DeclaringSyntaxReferences)
        )
        {
            if (
                await reference.GetSyntaxAsync(cancellationToken).ConfigureAwait(false)
                    is TypeDeclarationSyntax declaration
                && !declaration.Modifiers.Any(SyntaxKind.PartialKeyword)
            )
            {
                (await editor.EditorOfAsync(declaration, cancellationToken).ConfigureAwait(false)).ReplaceNode(
                    declaration,
                    (current, _) => WithPartial((TypeDeclarationSyntax)current)
                );
            }
        }
    }

    public static Task<DocumentEditor> EditorOfAsync(
        this SolutionEditor editor,
        SyntaxNode node,
        CancellationToken cancellationToken
    ) => editor.GetDocumentEditorAsync(editor.OriginalSolution.GetDocumentId(node.SyntaxTree), cancellationToken);

    /// <summary>Removes one of the declaration's own attributes, and the line that it leaves empty.</summary>
    public static SyntaxNode WithoutAttribute(this SyntaxNode declaration, AttributeSyntax attribute)
    {
        var list = (AttributeListSyntax)attribute.Parent!;
        if (list.Attributes.Count > 1)
        {
            return declaration.ReplaceNode(list, list.WithAttributes(list.Attributes.Remove(attribute)));
        }

        var next = list.GetLastToken().GetNextToken();
        var remarks = list.GetTrailingTrivia().Where(trivia => !trivia.IsKind(SyntaxKind.WhitespaceTrivia)).ToList();
        IEnumerable<SyntaxTrivia> between = remarks.TrueForAll(trivia => trivia.IsKind(SyntaxKind.EndOfLineTrivia))
            ? next.LeadingTrivia.SkipWhile(trivia => trivia.IsKind(SyntaxKind.WhitespaceTrivia))
            : [.. remarks, .. next.LeadingTrivia];
        var tracked = declaration.TrackNodes(list);
        var current = tracked.GetCurrentNode(list)!;
        var moved = tracked.ReplaceToken(
            current.GetLastToken().GetNextToken(),
            next.WithLeadingTrivia(list.GetLeadingTrivia().AddRange(between))
        );
        return moved.RemoveNode(moved.GetCurrentNode(list)!, SyntaxRemoveOptions.KeepNoTrivia)!;
    }

    /// <summary>The line end that the node's file uses.</summary>
    public static SyntaxTrivia EndOfLine(this SyntaxNode node) =>
        node.SyntaxTree.GetRoot()
            .DescendantTrivia()
            .FirstOrDefault(trivia => trivia.IsKind(SyntaxKind.EndOfLineTrivia))
            .ToString() == "\r\n"
            ? SyntaxFactory.CarriageReturnLineFeed
            : SyntaxFactory.LineFeed;

    private static TypeDeclarationSyntax WithPartial(TypeDeclarationSyntax type)
    {
        var partial = SyntaxFactory.Token(type.Keyword.LeadingTrivia, SyntaxKind.PartialKeyword, [SyntaxFactory.Space]);
        return type.Modifiers.Any(SyntaxKind.PartialKeyword)
            ? type
            : type.WithKeyword(type.Keyword.WithLeadingTrivia()).AddModifiers(partial);
    }
}
