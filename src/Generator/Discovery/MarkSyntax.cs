using AuditGen.Shared.Marks;
using AuditGen.Shared.Routes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Generator.Discovery;

/// <summary>
/// Finds the functions that look marked, by syntax alone. <c>ForAttributeWithMetadataName</c> would find the same ones,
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

    /// <summary>The methods, lambdas and local functions.</summary>
    public static IEnumerable<SyntaxNode> Functions(
        SyntaxTree tree,
        IReadOnlyList<string> aliases,
        CancellationToken cancellationToken
    )
    {
        HashSet<string> names = [.. aliases.Append(AuditAttributes.Event).SelectMany(Spellings)];
        if (!new NameScreen(names).MayBeIn(tree, cancellationToken))
        {
            return [];
        }

        return tree.GetRoot(cancellationToken)
            .DescendantNodes()
            .OfType<AttributeSyntax>()
            .Where(attribute => names.Contains(LastName(attribute.Name)))
            .Select(attribute => attribute.Parent!.Parent!)
            .Where(owner => owner is MethodDeclarationSyntax or LambdaExpressionSyntax or LocalFunctionStatementSyntax)
            .Distinct();
    }

    public static bool MayDeclareTypes(SyntaxNode node) =>
        node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax or TypeDeclarationSyntax;

    private static string[] Spellings(string name) =>
        name.EndsWith(Suffix, StringComparison.Ordinal)
            ? [name, name.Substring(0, name.Length - Suffix.Length)]
            : [name];

    private static string LastName(TypeSyntax name) => name.GetLastToken().ValueText;
}
