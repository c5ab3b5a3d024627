using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary>A write to a stored user's password, role or administrator flag: <c>user.PasswordHash = …</c>.</summary>
internal sealed class MemberWrite() : EvidenceKind<Write>(Sites.Writes)
{
    protected override Evidence? Find(Write write, SourceFile file)
    {
        if (write.Creation is not null || !Members.NamesAccess(write))
        {
            return null;
        }

        if (Members.SubjectOf(write.Member, file) is not { } subject)
        {
            return null;
        }

        if (!Storage.IsKept(write.Member, subject, file))
        {
            return null;
        }

        return Values.IsNew(write, subject, file) ? write.AsEvidence(subject.Kind(), file) : null;
    }
}
