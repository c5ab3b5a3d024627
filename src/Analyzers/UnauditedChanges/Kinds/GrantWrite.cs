using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary>The same by assignment: <c>_memberOf[name] = group</c>, <c>user.GroupId = id</c>.</summary>
internal sealed class GrantWrite() : EvidenceKind<Write>(Sites.Writes)
{
    protected override Evidence? Find(Write write, SourceFile file)
    {
        if (write.Creation is not null)
        {
            return null;
        }

        var grants = write.IsToElement ? Grants.AreHeldIn(write.Member, file) : ReplacesGrants(write, file);
        return grants ? write.AsEvidence(ChangeKind.Role, file).Unobservable() : null;
    }

    private static bool ReplacesGrants(Write write, SourceFile file) =>
        (Groups.AreJoinedBy(write.Member, file) || Grants.AreSavedPermissions(write.Member, file))
        && Values.IsNew(write, Subject.Role, file);
}
