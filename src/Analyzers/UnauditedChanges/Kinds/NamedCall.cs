using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary>
/// A call of a method that is named for a change and is checked nowhere: one in a library, such as
/// <c>UserManager.AddToRoleAsync</c>, or on an interface with no implementation in sight.
/// </summary>
internal class NamedCall() : EvidenceKind<ExpressionSyntax>(Sites.Uses)
{
    protected sealed override Evidence? Find(ExpressionSyntax use, SourceFile file)
    {
        var context = use.Arguments().Append(use.Receiver()).Select(part => part.Name());
        if (KindOf(use, context) is not { } kind)
        {
            return null;
        }

        if (!LeadsOutOfSight(use, file) || IsOnLookalike(use, file) || file.IsExcluded(use))
        {
            return null;
        }

        return Managers.NameOf(use, file) is { } manager
            ? new(kind, $"calls {manager}.{use.Name()}", use, Medium.Identity)
            : new(kind, $"calls {file.Describe(use)}", use);
    }

    /// <summary>The change that the name promises, given the names of the receiver and the arguments.</summary>
    protected virtual ChangeKind? KindOf(ExpressionSyntax use, IEnumerable<string> context) =>
        MethodNames.SubjectOf(use.Name(), context)?.Kind();

    private static bool LeadsOutOfSight(ExpressionSyntax use, SourceFile file) =>
        file.SymbolOf(use) switch
        {
            IMethodSymbol method => file.Targets.Of(method).IsEmpty
                && !Signatures.IsLookalike(method)
                && !ApiNames.WindowsIdentities.Contains(method.ContainingType.Name),
            null => use is InvocationExpressionSyntax,
            _ => false,
        };

    private static bool IsOnLookalike(ExpressionSyntax use, SourceFile file)
    {
        var owner = Words.Split(file.ReceiverType(use)?.Name ?? use.Receiver().Name());
        var buildsLinks = owner is ["url" or "urls"] or [.., "url", "helper"];
        var isLookalike = buildsLinks || Nouns.OtherDomains.Overlaps(owner) || Nouns.Carriers.Ends(owner);
        return isLookalike && !Storage.IsOnStore(use, file);
    }
}
