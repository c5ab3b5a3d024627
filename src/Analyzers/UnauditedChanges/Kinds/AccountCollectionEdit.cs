using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary>An edit to an account's keys, second factors or external logins: <c>user.ApiKeys.Add(…)</c>.</summary>
internal sealed class AccountCollectionEdit : CollectionEdit
{
    protected override ChangeKind? KindOf(ExpressionSyntax collection, SourceFile file)
    {
        if (AccountShapes.KindOfRows(collection.Name()) is not { } kind || !Members.IsState(collection, file))
        {
            return null;
        }

        var isOfAccount = file.ReceiverType(collection) is { } owner && TypeKinds.SignsIn(owner);
        return isOfAccount && Storage.IsKept(collection, Subject.Password, file) ? kind : null;
    }
}
