using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary>An edit to an account's keys, second factors or external logins: <c>user.ApiKeys.Add(…)</c>.</summary>
internal sealed class AccountCollectionEdit : CollectionEdit
{
    protected override ChangeKind? KindOf(ExpressionSyntax collection, SourceFile file)
    {
        if (KindOfElements(collection, file) is not { } kind || !Members.IsState(collection, file))
        {
            return null;
        }

        var isOfAccount = file.ReceiverType(collection) is { } owner && TypeKinds.SignsIn(owner);
        return isOfAccount && Storage.IsKept(collection, Subject.Password, file) ? kind : null;
    }

    // Logins may as well be a list of sign-ins, so there the elements must say what they are.
    private static ChangeKind? KindOfElements(ExpressionSyntax collection, SourceFile file) =>
        Words.Split(collection.Name()) is ["logins"] && file.TypeOf(collection) is { } type
            ? Accounts.KindOfRows(TypeKinds.SelfOrElement(type))
            : AccountShapes.KindOfRows(collection.Name());
}
