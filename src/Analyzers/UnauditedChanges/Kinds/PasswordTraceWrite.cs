using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary>
/// A password that is kept under no such name shows by what is written with it: a user's salted <c>Hash</c>, or the
/// time of the change.
/// </summary>
internal sealed class PasswordTraceWrite() : EvidenceKind<Write>(Sites.Writes)
{
    protected override Evidence? Find(Write write, SourceFile file) =>
        EvidenceOf(write, file) is { } found ? found with { IsObservable = false, IsTrace = true } : null;

    private static Evidence? EvidenceOf(Write write, SourceFile file)
    {
        var isHash = write.Name == "Hash";
        if (!isHash && !StampsChange(write))
        {
            return null;
        }

        var owner = write.Creation is { } made ? file.TypeOf(made) : file.ReceiverType(write.Member);
        var isOfAccount = owner is not null && TypeKinds.SignsIn(owner) && (!isHash || HasSalt(owner));
        if (!isOfAccount || file.IsExcluded(write.Member))
        {
            return null;
        }

        if (write.Creation is { } creation)
        {
            return write.Value!.IsBlank()
                ? null
                : NewUsers.EvidenceOf(creation, write.Name, Subject.Password, write.Member, file);
        }

        var isChanged =
            Storage.IsKept(write.Member, Subject.Password, file) && Values.IsNew(write, Subject.Password, file);
        return isChanged ? write.AsEvidence(ChangeKind.Password, file) : null;
    }

    private static bool HasSalt(ITypeSymbol user) =>
        TypeKinds.ShapeOf(user).Members.Any(member => Words.Split(member).Contains("salt"));

    // A method that has no password in hand only notes a change that another has made.
    private static bool StampsChange(Write write) =>
        Nouns.IsTimeOfPasswordChange(Words.Split(write.Name))
        && Stems.Now.AreIn(write.Value?.ToString() ?? "")
        && FunctionSyntax.Enclosing(write.Member) is { } function
        && FunctionSyntax.Nodes(function).OfType<IdentifierNameSyntax>().Any(name => IsPasswordOrSalt(name.Name()));

    private static bool IsPasswordOrSalt(string name) =>
        Nouns.SubjectOf(name) == Subject.Password || Words.Split(name) is [.., "salt"];
}
