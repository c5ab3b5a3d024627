using AuditGen.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace AuditGen.CodeFixes.UnauditedChanges;

/// <summary>Adds a <c>using</c> where the file keeps the others, and in their order.</summary>
internal static class UsingWriter
{
    /// <param name="root">The file.</param>
    /// <param name="name">The namespace to import.</param>
    /// <param name="position">A place in the file that must see it.</param>
    public static CompilationUnitSyntax Add(CompilationUnitSyntax root, string name, int position)
    {
        var directive = ParseCompilationUnit($"using {name};").Usings[0].WithTrailingTrivia(root.EndOfLine());
        var holder = root.FindToken(position)
            .Parent?.AncestorsAndSelf()
            .OfType<BaseNamespaceDeclarationSyntax>()
            .FirstOrDefault(space => space.Usings.Count > 0);
        if (holder is not null)
        {
            return root.ReplaceNode(holder, holder.WithUsings(Insert(holder.Usings, directive)));
        }

        return root.Usings.Count > 0 ? root.WithUsings(Insert(root.Usings, directive)) : AddFirst(root, directive);
    }

    private static CompilationUnitSyntax AddFirst(CompilationUnitSyntax root, UsingDirectiveSyntax directive)
    {
        if (root.Externs.Count > 0)
        {
            return root.AddUsings(directive);
        }

        var header = HeaderOf(root);
        var spaced = directive.WithLeadingTrivia(header).WithTrailingTrivia(root.EndOfLine(), root.EndOfLine());
        return root.WithLeadingTrivia(root.GetLeadingTrivia().Skip(header.Count)).AddUsings(spaced);
    }

    private static SyntaxList<UsingDirectiveSyntax> Insert(
        SyntaxList<UsingDirectiveSyntax> usings,
        UsingDirectiveSyntax directive
    )
    {
        var index = PlaceAmong(usings, directive.Name!.ToString());
        var indentation = usings[0].Indentation();
        if (index > 0)
        {
            return usings.Insert(index, directive.WithLeadingTrivia(indentation));
        }

        var header = HeaderOf(usings[0]);
        var rest = usings[0].GetLeadingTrivia().Skip(header.Count).ToList();
        return usings
            .Replace(usings[0], usings[0].WithLeadingTrivia(rest.Count > 0 ? rest : indentation))
            .Insert(0, directive.WithLeadingTrivia(header));
    }

    // The file's header and pragmas stay on top. A type's documentation and an #if stay with what they are about.
    private static List<SyntaxTrivia> HeaderOf(SyntaxNode first) =>
        [.. first.GetLeadingTrivia().TakeWhile(trivia => !IsAboutWhatFollows(trivia))];

    private static bool IsAboutWhatFollows(SyntaxTrivia trivia) =>
        trivia.Kind() is SyntaxKind.SingleLineDocumentationCommentTrivia or SyntaxKind.IfDirectiveTrivia;

    private static int PlaceAmong(SyntaxList<UsingDirectiveSyntax> usings, string name)
    {
        var plain = usings.Where(IsPlain).ToList();
        var systemComesFirst = !plain.SkipWhile(IsSystem).Any(IsSystem);
        var index = usings.TakeWhile(ComesFirst).Count();
        while (index > 0 && IsConditional(usings[index - 1]) && usings[index - 1].GlobalKeyword == default)
        {
            index--;
        }

        return index;

        bool ComesFirst(UsingDirectiveSyntax existing)
        {
            var sortsEarlier = string.Compare(existing.Name?.ToString(), name, StringComparison.OrdinalIgnoreCase) < 0;
            return IsPlain(existing)
                ? sortsEarlier || (systemComesFirst && IsSystem(existing))
                : existing.GlobalKeyword != default;
        }
    }

    private static bool IsPlain(UsingDirectiveSyntax directive) =>
        directive is { Alias: null, StaticKeyword.RawKind: 0, GlobalKeyword.RawKind: 0 };

    private static bool IsSystem(UsingDirectiveSyntax directive) =>
        directive.Name?.GetFirstToken().ValueText == "System";

    private static bool IsConditional(UsingDirectiveSyntax directive)
    {
        var before = directive.Parent!.DescendantTrivia(TextSpan.FromBounds(0, directive.SpanStart)).ToList();
        return before.Count(trivia => trivia.IsKind(SyntaxKind.IfDirectiveTrivia))
            > before.Count(trivia => trivia.IsKind(SyntaxKind.EndIfDirectiveTrivia));
    }
}
