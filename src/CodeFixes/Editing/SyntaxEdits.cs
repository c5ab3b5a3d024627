using AuditGen.Shared;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Editing;
using Microsoft.CodeAnalysis.Formatting;

namespace AuditGen.CodeFixes.Editing;

/// <summary>Small edits that leave every comment where it was.</summary>
internal static class SyntaxEdits
{
    /// <summary>Marks a member for <see cref="IndentAsync"/>.</summary>
    public static SyntaxAnnotation NewMember { get; } = new();

    /// <summary>
    /// Indents the new members. The host would end their lines as the platform does, and not as the file does.
    /// </summary>
    public static async Task<Solution> IndentAsync(
        this Solution solution,
        Document original,
        CancellationToken cancellationToken
    )
    {
        var document = solution.GetDocument(original.Id)!;
        var root = await original.GetSyntaxRootAsync(cancellationToken).ConfigureAwait(false);
        var options = await document.GetOptionsAsync(cancellationToken).ConfigureAwait(false);
        var ofFile = options.WithChangedOption(FormattingOptions.NewLine, LanguageNames.CSharp, $"{root!.EndOfLine()}");
        var indented = await Formatter
            .FormatAsync(document, NewMember, ofFile, cancellationToken)
            .ConfigureAwait(false);
        return indented.Project.Solution;
    }

    /// <summary>Call it after the edits inside the type: an editor replaces inner nodes first.</summary>
    public static async Task MakePartialAsync(
        this SolutionEditor editor,
        INamedTypeSymbol? type,
        CancellationToken cancellationToken
    )
    {
        var declarations = type.SelfAndContainingTypes()
            .SelectMany(candidate => candidate.DeclaringSyntaxReferences)
            .Select(reference => reference.GetSyntax(cancellationToken))
            .OfType<TypeDeclarationSyntax>()
            .Where(declaration => !declaration.Modifiers.Any(SyntaxKind.PartialKeyword));
        foreach (var declaration in declarations)
        {
            var file = await editor.EditorOfAsync(declaration, cancellationToken).ConfigureAwait(false);
            file.ReplaceNode(declaration, (current, _) => WithPartial((TypeDeclarationSyntax)current));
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
    public static SyntaxTrivia EndOfLine(this SyntaxNode node)
    {
        var all = node.SyntaxTree.GetRoot().DescendantTrivia();
        var first = all.FirstOrDefault(trivia => trivia.IsKind(SyntaxKind.EndOfLineTrivia));
        return first.ToString() == "\r\n" ? SyntaxFactory.CarriageReturnLineFeed : SyntaxFactory.LineFeed;
    }

    /// <summary>The white space between the start of the node's line and the node.</summary>
    public static List<SyntaxTrivia> Indentation(this SyntaxNode node) =>
        [.. node.GetLeadingTrivia().Reverse().TakeWhile(trivia => trivia.IsKind(SyntaxKind.WhitespaceTrivia))];

    /// <summary>Puts several statements in the place of one, in braces where only one may stand.</summary>
    public static SyntaxNode ReplaceStatement(this SyntaxNode root, StatementSyntax old, params StatementSyntax[] added)
    {
        if (old.Parent is BlockSyntax or SwitchSectionSyntax)
        {
            return root.ReplaceNode(old, added);
        }

        return root.ReplaceNode(old, SyntaxFactory.Block(added).WithAdditionalAnnotations(Formatter.Annotation));
    }

    private static TypeDeclarationSyntax WithPartial(TypeDeclarationSyntax type)
    {
        var partial = SyntaxFactory.Token(type.Keyword.LeadingTrivia, SyntaxKind.PartialKeyword, [SyntaxFactory.Space]);
        return type.Modifiers.Any(SyntaxKind.PartialKeyword)
            ? type
            : type.WithKeyword(type.Keyword.WithLeadingTrivia()).AddModifiers(partial);
    }
}
