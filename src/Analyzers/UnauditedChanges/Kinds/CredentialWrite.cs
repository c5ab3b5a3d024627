using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary>
/// A hash that goes into a user's credential: <c>credential.Value = Hash(text)</c>. What is hashed can only be checked,
/// so it is no login to another system.
/// </summary>
internal sealed class CredentialWrite() : EvidenceKind<Write>(Sites.Writes)
{
    protected override Evidence? Find(Write write, SourceFile file)
    {
        if (write is not { Creation: null, Value: { } value } || !CodeWords.CredentialValues.Contains(write.Name))
        {
            return null;
        }

        if (file.ReceiverType(write.Member) is not { } owner || !AccountShapes.IsCredential(owner.Name))
        {
            return null;
        }

        if (
            !Values.IsHashed(value, file)
            || file.IsExcluded(write.Member)
            || !Storage.IsKept(write.Member, Holder.Stored, file)
        )
        {
            return null;
        }

        var kind = Accounts.KindOfRows(owner)
            ?? AccountShapes.KindOfCredential(TypeKinds.ShapeOf(owner), FunctionSyntax.NameAround(value));
        return kind is null ? null : write.AsEvidence(kind.Value, file).Unobservable();
    }
}
