using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary><c>db.Entry(userRole).State = EntityState.Deleted</c>.</summary>
internal sealed class RoleEntryState() : EvidenceKind<Write>(Sites.Writes)
{
    protected override Evidence? Find(Write write, SourceFile file) =>
        write.TrackedRow is { } row && file.TypeOf(row) is { } type && TypeKinds.IsRoleRow(type)
            ? new(ChangeKind.Role, $"changes a stored {type.Name} row", write.Member, Medium.Context)
            : null;
}
