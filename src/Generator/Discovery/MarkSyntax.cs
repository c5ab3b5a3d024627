using AuditGen.Shared.Marks;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Generator.Discovery;

/// <summary>
/// Finds the methods that look marked, by syntax alone. <c>ForAttributeWithMetadataName</c> would find the same ones,
/// but it binds each of them again after every edit anywhere, which was most of what a keystroke cost.
/// </summary>
internal static class MarkSyntax
{
    private const string Suffix = "Attribute";

    /// <summary>The other names that the file's <c>using</c> aliases give to the attribute.</summary>
    public static IEnumerable<string> Aliases(SyntaxTree tree, CancellationToken cancellationToken) =>
        from directive in tree.GetRoot(cancellationToken)
            .DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax)
            .OfType<UsingDirectiveSyntax>()
        where directive.Alias is not null && LastName(directive.NamespaceOrType) == AuditAttributes.Event
        select directive.Alias!.Name.Identifier.ValueText;

    public static IEnumerable<MethodDeclarationSyntax> Methods(
        SyntaxTree tree,
        IReadOnlyList<string> aliases,
        CancellationToken cancellationToken
    )
    {
        return tree.GetRoot(cancellationToken)
            .DescendantNodes(MayDeclareTypes)
            .OfType<MethodDeclarationSyntax>()
            .Where(method =>
                method
                    .AttributeLists.SelectMany(list => list.Attributes)
                    .Select(attribute => LastName(attribute.Name))
                    .Any(name => IsMark(name) || IsMark(name + Suffix))
            );

        bool IsMark(string name) => name == AuditAttributes.Event || aliases.Contains(name);
    }

    public static bool MayDeclareTypes(SyntaxNode node) =>
        node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax or TypeDeclarationSyntax;

    private static string LastName(TypeSyntax name) => name.GetLastToken().ValueText;
}
