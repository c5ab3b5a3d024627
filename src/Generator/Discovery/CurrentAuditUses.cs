using AuditGen.Shared.Marks;
using AuditGen.Shared.Text;

namespace AuditGen.Generator.Discovery;

/// <summary>
/// Finds, by name alone, the marked calls that <c>CurrentAudit</c> may report to; only those pay for being followed.
/// A use inside a marked method concerns that method. A use in a helper may concern any, here or in a project above.
/// </summary>
internal static class CurrentAuditUses
{
    private static readonly NameSearch Search = new(["CurrentAudit"]);

    public static bool AreIn(SyntaxNode declaration, CancellationToken cancellationToken) =>
        Search.TokensIn(declaration, cancellationToken).Any();

    public static bool AreInHelpers(SyntaxTree tree, CancellationToken cancellationToken) =>
        !Search.TokensIn(tree, cancellationToken).All(IsInMarkedFunction);

    public static bool AreInHelpersOfReferences(Compilation compilation) =>
        MarkedMethodIndex
            .ReferencesThatUseAuditGen(compilation)
            .Any(assembly =>
                assembly.GetAttributes().Find("AuditGen.CompilerServices", "HelpersUseCurrentAuditAttribute")
                    is not null
            );

    private static bool IsInMarkedFunction(SyntaxToken use) =>
        use.Parent!.AncestorsAndSelf().Any(node => MarkSyntax.Has(node, AuditAttributes.Event));
}
