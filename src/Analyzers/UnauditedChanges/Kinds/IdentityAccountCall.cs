using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary><c>UserManager.SetTwoFactorEnabledAsync</c>, <c>DeleteAsync</c> and their like.</summary>
internal sealed class IdentityAccountCall() : EvidenceKind<ExpressionSyntax>(Sites.Uses)
{
    protected override Evidence? Find(ExpressionSyntax use, SourceFile file) =>
        IdentityMethods.KindOf(use.Name()) is { } kind && Managers.NameOf(use, file) == ApiNames.UserManager
            ? Managers.EvidenceOf(kind, use, file)
            : null;
}
