using AuditGen.Analyzers.UnauditedChanges.Detection;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary>
/// A user or membership that is made with a role or password, and stored: <c>db.Add(new User { Role = … })</c>.
/// </summary>
internal sealed class NewUserMember() : EvidenceKind<Write>(Sites.Writes)
{
    protected override Evidence? Find(Write write, SourceFile file)
    {
        if (write.Creation is not { } creation || write.Value!.IsBlank() || !Members.NamesAccess(write))
        {
            return null;
        }

        return Members.SubjectOf(write.Member, file) is { } subject && !file.IsUnstored(write.Member)
            ? NewUsers.EvidenceOf(creation, write.Name, subject, write.Member, file)
            : null;
    }
}
