using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared.Text;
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

        var grants = write.IsToElement ? Grants.AreHeldIn(write.Member, file) : SetsGroup(write, file);
        return grants ? write.AsEvidence(ChangeKind.Role, file).Unobservable() : null;
    }

    private static bool SetsGroup(Write write, SourceFile file)
    {
        var name = Words.Split(write.Name).Where(word => word is not ("id" or "ids")).ToImmutableArray();
        if (!GrantShapes.Groups.Ends(name) || file.ReceiverType(write.Member) is not { } owner)
        {
            return false;
        }

        if (!Members.IsState(write.Member, file) || !TypeKinds.SignsIn(owner))
        {
            return false;
        }

        var group = file.TypeOf(write.Member) is { } type ? TypeKinds.SelfOrElement(type) : null;
        var carriesAccess = Groups.CarriesAccess(group) || Groups.CarriesAccess(Groups.NamedBy(owner, name.Last()));
        return carriesAccess
            && Storage.IsKept(write.Member, Subject.Role, file)
            && Values.IsNew(write, Subject.Role, file);
    }
}
