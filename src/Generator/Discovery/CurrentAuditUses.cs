using AuditGen.Shared.Marks;
using AuditGen.Shared.Text;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Generator.Discovery;

/// <summary>
/// Finds, by name alone, the marked calls that <c>CurrentAudit</c> may report to; only those pay for being followed.
/// A use inside a marked method concerns that method. A use in a helper may concern any, here or in a project above.
/// </summary>
internal static class CurrentAuditUses
{
    private const string Name = "CurrentAudit";

    public static bool AreIn(SyntaxNode declaration) => Uses(declaration).Any();

    public static bool AreInHelpers(SyntaxTree tree, CancellationToken cancellationToken) =>
        SourceSearch.MayName(tree.GetText(cancellationToken), Name)
        && Uses(tree.GetRoot(cancellationToken)).Any(use => !use.Parent!.AncestorsAndSelf().Any(LooksMarked));

    public static bool AreInHelpersOfReferences(Compilation compilation) =>
        MarkedMethodIndex
            .ReferencesThatUseAuditGen(compilation)
            .Any(assembly =>
                assembly.GetAttributes().Find("AuditGen.CompilerServices", "HelpersUseCurrentAuditAttribute")
                    is not null
            );

    private static IEnumerable<SyntaxToken> Uses(SyntaxNode node) =>
        node.DescendantTokens().Where(token => token.IsKind(SyntaxKind.IdentifierToken) && token.ValueText == Name);

    private static bool LooksMarked(SyntaxNode node)
    {
        var attributes = node switch
        {
            MethodDeclarationSyntax method => method.AttributeLists,
            LambdaExpressionSyntax lambda => lambda.AttributeLists,
            _ => default,
        };
        return attributes
            .SelectMany(list => list.Attributes)
            .Any(attribute => attribute.Name.GetLastToken().ValueText is "AuditEvent" or AuditAttributes.Event);
    }
}
