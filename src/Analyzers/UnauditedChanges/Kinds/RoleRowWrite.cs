using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary>
/// A saved change to what a role or permission grants: <c>role.Name = …</c>, <c>permission.IsGranted = …</c>.
/// </summary>
internal sealed class RoleRowWrite() : EvidenceKind<Write>(Sites.Writes)
{
    protected override Evidence? Find(Write write, SourceFile file)
    {
        if (write.Member is not MemberAccessExpressionSyntax member || !CodeWords.GrantMembers.Contains(write.Name))
        {
            return null;
        }

        if (!Saves.Follow(member) || !TypeKinds.IsRoleRow(file.ReceiverType(member)) || file.IsExcluded(member))
        {
            return null;
        }

        return Storage.IsKept(member, Subject.Role, file) ? write.AsEvidence(ChangeKind.Role, file) : null;
    }
}
