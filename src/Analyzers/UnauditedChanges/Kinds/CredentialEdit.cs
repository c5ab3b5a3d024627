using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary>
/// An account with no password of its own keeps it among its <c>Credentials</c>, beside its keys and logins.
/// </summary>
internal sealed class CredentialEdit : CollectionEdit
{
    protected override ChangeKind? KindOf(ExpressionSyntax collection, SourceFile file)
    {
        if (collection.Name() != "Credentials" || file.ReceiverType(collection) is not { } owner)
        {
            return null;
        }

        var credential = file.TypeOf(collection) is { } type ? TypeKinds.SelfOrElement(type) : null;
        if (!TypeKinds.SignsIn(owner) || HasOwnPassword(owner, credential))
        {
            return null;
        }

        if (!Members.IsState(collection, file) || !Storage.IsKept(collection, Subject.Password, file))
        {
            return null;
        }

        var shape = credential is null ? null : TypeKinds.ShapeOf(credential);
        return AccountShapes.KindOfCredential(shape, FunctionSyntax.NameAround(collection));
    }

    // A CurrentPassword that is itself a credential only picks one of them out.
    private static bool HasOwnPassword(ITypeSymbol account, ITypeSymbol? credential) =>
        TypeKinds
            .PublicMembers(account)
            .Where(member => Nouns.SubjectOf(member.Name) == Subject.Password)
            .Any(member =>
                member is not IPropertySymbol view || !SymbolEqualityComparer.Default.Equals(view.Type, credential)
            );
}
