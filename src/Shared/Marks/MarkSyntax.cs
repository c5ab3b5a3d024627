using System.Runtime.CompilerServices;
using AuditGen.Shared.Text;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Shared.Marks;

/// <summary>
/// Finds the functions that look marked, by syntax alone. <c>ForAttributeWithMetadataName</c> would find the same ones,
/// but it binds each of them again after every edit anywhere, which is most of what a keystroke would cost.
/// </summary>
/// <param name="aliases">The other names that <c>using</c> aliases give to the attribute.</param>
internal sealed class MarkSyntax(IReadOnlyList<string> aliases)
{
    private const string Suffix = "Attribute";

    private static readonly ConditionalWeakTable<Compilation, MarkSyntax> Known = new();

    private readonly NameSearch _search = new(NamesOfMark(aliases));

    /// <summary>Every name by which the mark can be written.</summary>
    public IEnumerable<string> Names => NamesOfMark(aliases);

    public static MarkSyntax Of(Compilation compilation, CancellationToken cancellationToken) =>
        Known.GetValue(compilation, _ =>
            new([.. compilation.SyntaxTrees.SelectMany(tree => AliasesIn(tree, cancellationToken))])
        );

    public static IEnumerable<string> AliasesIn(SyntaxTree tree, CancellationToken cancellationToken)
    {
        var root = (CompilationUnitSyntax)tree.GetRoot(cancellationToken);
        return UsingsIn(root.Usings, root.Members)
            .Where(directive => directive.Alias is not null)
            .Where(directive => LastName(directive.NamespaceOrType) == AuditAttributes.Event)
            .Select(directive => directive.Alias!.Name.Identifier.ValueText);
    }

    /// <summary>Whether the node is a function that has that attribute, under its own name.</summary>
    public static bool Has(SyntaxNode function, string attribute) =>
        AttributesOf(function)
            .SelectMany(list => list.Attributes)
            .Any(written => Spellings(attribute).Contains(LastName(written.Name)));

    /// <summary>The file's marked methods, lambdas and local functions.</summary>
    public IEnumerable<SyntaxNode> FunctionsIn(SyntaxTree tree, CancellationToken cancellationToken) =>
        _search.TokensIn(tree, cancellationToken).Select(FunctionMarkedBy).OfType<SyntaxNode>().Distinct();

    private static IEnumerable<string> NamesOfMark(IEnumerable<string> aliases) =>
        aliases.Append(AuditAttributes.Event).SelectMany(Spellings);

    private static IEnumerable<UsingDirectiveSyntax> UsingsIn(
        SyntaxList<UsingDirectiveSyntax> usings,
        SyntaxList<MemberDeclarationSyntax> members
    ) =>
        usings.Concat(
            members.OfType<BaseNamespaceDeclarationSyntax>().SelectMany(space => UsingsIn(space.Usings, space.Members))
        );

    private static SyntaxNode? FunctionMarkedBy(SyntaxToken name)
    {
        var attribute = name.Parent?.FirstAncestorOrSelf<AttributeSyntax>();
        if (attribute?.Name.GetLastToken() != name)
        {
            return null;
        }

        var owner = attribute.Parent!.Parent!;
        return AttributesOf(owner).Count > 0 ? owner : null;
    }

    private static SyntaxList<AttributeListSyntax> AttributesOf(SyntaxNode function) =>
        function switch
        {
            MethodDeclarationSyntax method => method.AttributeLists,
            LambdaExpressionSyntax lambda => lambda.AttributeLists,
            LocalFunctionStatementSyntax local => local.AttributeLists,
            _ => default,
        };

    private static string[] Spellings(string name) =>
        name.EndsWith(Suffix, StringComparison.Ordinal)
            ? [name, name.Substring(0, name.Length - Suffix.Length)]
            : [name];

    private static string LastName(TypeSyntax name) => name.GetLastToken().ValueText;
}
