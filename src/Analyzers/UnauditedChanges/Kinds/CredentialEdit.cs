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
        if (
            collection.Name() != "Credentials"
            || file.ReceiverType(collection) is not { } owner
            || !IsWithoutPassword(owner)
        )
        {
            return null;
        }

        if (!Members.IsState(collection, file) || !Storage.IsKept(collection, Subject.Password, file))
        {
            return null;
        }

        var elements = file.TypeOf(collection) is { } type ? TypeKinds.ShapeOf(TypeKinds.SelfOrElement(type)) : null;
        return AccountShapes.KindOfCredential(elements, FunctionSyntax.NameAround(collection));
    }

    private static bool IsWithoutPassword(ITypeSymbol owner) =>
        TypeKinds.SignsIn(owner) && !AccountShapes.HasPassword(TypeKinds.ShapeOf(owner));
}
