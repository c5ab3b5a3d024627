using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary>
/// The id that a user has elsewhere, in a method that links or unlinks it: <c>user.SteamAccountId = …</c>,
/// <c>user.Oidc.Subject = …</c>.
/// </summary>
internal sealed class LinkedAccountWrite() : EvidenceKind<Write>(Sites.Writes)
{
    protected override Evidence? Find(Write write, SourceFile file)
    {
        if (
            write is not { Creation: null, Member: MemberAccessExpressionSyntax member }
            || !AccountNouns.IsForeignId(Words.Split(write.Name))
        )
        {
            return null;
        }

        if (!Verbs.Linking.Overlaps(Words.Split(FunctionSyntax.NameAround(member))) || file.IsExcluded(member))
        {
            return null;
        }

        return IsOfAccount(member, file) || IsOfAccount(member.Expression as MemberAccessExpressionSyntax, file)
            ? write.AsEvidence(ChangeKind.ExternalLogin, file).Unobservable()
            : null;
    }

    private static bool IsOfAccount(MemberAccessExpressionSyntax? member, SourceFile file) =>
        member is not null
        && file.ReceiverType(member) is { } owner
        && TypeKinds.SignsIn(owner)
        && Storage.IsKept(member, Subject.Password, file);
}
