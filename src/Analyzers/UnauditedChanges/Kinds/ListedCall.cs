using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary>A call of a method or delegate that <c>auditgen.mutators</c> lists, and that is checked nowhere.</summary>
internal sealed class ListedCall() : EvidenceKind<ExpressionSyntax>(Sites.Uses)
{
    protected override Evidence? Find(ExpressionSyntax use, SourceFile file)
    {
        if (file.Configured.Affirms(use, file) is not { } subject)
        {
            return null;
        }

        var leadsOutOfSight = file.SymbolOf(use) is IMethodSymbol method
            ? file.Targets.Of(method).IsEmpty
            : use is InvocationExpressionSyntax;
        return leadsOutOfSight
            ? new(subject.Kind(), $"calls {file.Describe(use)}, which {ChangeSettings.Mutators.Key} lists", use)
            : null;
    }
}
