using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary>
/// A collection whose elements say that it holds access, under any name: <c>_memberOf.Add(group)</c>.
/// </summary>
internal sealed class GrantCollectionEdit() : CollectionEdit(isObservable: false)
{
    protected override ChangeKind? KindOf(ExpressionSyntax collection, SourceFile file) =>
        Grants.AreHeldIn(collection, file) || Groups.AreJoinedBy(collection, file) ? ChangeKind.Role : null;
}
