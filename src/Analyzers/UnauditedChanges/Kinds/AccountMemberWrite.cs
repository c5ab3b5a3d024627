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

        return IsBookkeeping(write, kind) || !Values.IsNew(write, Subject.Password, file)
            ? null
            : write.AsEvidence(kind, file);
    }

    private static bool IsBookkeeping(Write write, ChangeKind kind) =>
        Values.Tidies(write)
        || (kind is ChangeKind.Email or ChangeKind.UserName && FillsResult(write))
        || (kind == ChangeKind.Lock && EndsSpentLock(write))
        || (kind == ChangeKind.ExternalLogin && CopiesOwnId(write));

    // A method that fills in a variable and only returns it converts or builds an object.
    private static bool FillsResult(Write write)
    {
        if (write.Member.Receiver() is not { } variable || variable.DeclaredValue() is null || Saves.Follow(variable))
        {
            return false;
        }

        return FunctionSyntax.Enclosing(variable) is { } function
            && FunctionSyntax.Body(function) is BlockSyntax { Statements: [.., ReturnStatementSyntax last] }
            && last.Expression.Name() == variable.Name();
    }

    // Whoever got in was no longer locked out.
    private static bool EndsSpentLock(Write write) =>
        write.Value?.IsBlank() == true && Stems.Attempts.AreIn(FunctionSyntax.NameAround(write.Member));

    private static bool CopiesOwnId(Write write)
    {
        var value = (write.Value as CastExpressionSyntax)?.Expression ?? write.Value;
        return value.Name() == "Id" && value!.Receiver().Name() == write.Member.Receiver().Name();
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
