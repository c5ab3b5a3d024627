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

        return IsKept(collection, kind, file) ? kind : null;
    }

    private static bool IsKept(ExpressionSyntax collection, ChangeKind kind, SourceFile file)
    {
        if (file.ReceiverType(collection) is not { } owner)
        {
            return false;
        }

        if (TypeKinds.SignsIn(owner))
        {
            return Storage.IsKept(collection, Subject.Password, file);
        }

        // A client or a tenant has keys too. Those among the settings open other systems.
        var mayHaveKeys =
            owner.Name == ApiNames.ApiResource || TypeKinds.HolderOf(owner, Subject.Password) != Holder.Lookalike;
        if (kind != ChangeKind.ApiKey || !mayHaveKeys || collection.IsOnThis())
        {
            return false;
        }

        return !Storage.IsOnStore(collection, file) && Saves.Follow(collection);
    }

    // Logins, Secrets and Providers can be lists of many things, so there the elements must say what they are.
    private static ChangeKind? KindOfElements(ExpressionSyntax collection, SourceFile file) =>
        Words.Split(collection.Name()) is ["logins" or "secrets"] or [.., "providers"]
        && file.TypeOf(collection) is { } type
            ? Accounts.KindOfRows(TypeKinds.SelfOrElement(type))
            : AccountShapes.KindOfRows(collection.Name());
}
