using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary>
/// A write to what secures a stored account: <c>user.TotpSecret = null</c>, <c>key.RevokedAt = now</c>.
/// </summary>
internal sealed class AccountMemberWrite() : EvidenceKind<Write>(Sites.Writes)
{
    protected override Evidence? Find(Write write, SourceFile file)
    {
        if (write.Creation is not null || !Accounts.MayBeSecuredBy(write.Name))
        {
            return null;
        }

        var member = write.Member;
        if (!Members.IsState(member, file) || file.ReceiverType(member) is not { } owner)
        {
            return null;
        }

        if ((Accounts.KindOf(owner, write.Name, file.TypeOf(member)) ?? KindByValue(owner, write)) is not { } kind)
        {
            return null;
        }

        // Filling in a new account is part of creating it.
        if (Storage.IsNew(file.InitialValue(member.Receiver())) || !Storage.IsKept(member, HolderOf(owner), file))
        {
            return null;
        }

        if (!Values.IsNew(write, Subject.Password, file) || Bookkeeping.Includes(write, kind))
        {
            return null;
        }

        return write.AsEvidence(kind, file) with
        {
            IsObservable = !AccountNouns.MayBeStatus(write.Name),
        };
    }

    // user.Status = "suspended"
    private static ChangeKind? KindByValue(ITypeSymbol owner, Write write)
    {
        var state = (write.Value as LiteralExpressionSyntax)?.Token.ValueText ?? write.Value.Name();
        var bars = AccountNouns.IsStatus(Words.Split(write.Name)) && Accounts.IsBarred(state);
        return bars && TypeKinds.SignsIn(owner) ? ChangeKind.Lock : null;
    }

    private static Holder HolderOf(ITypeSymbol owner) =>
        TypeKinds.SignsIn(owner) ? TypeKinds.HolderOf(owner, Subject.Password) : Holder.Stored;
}
