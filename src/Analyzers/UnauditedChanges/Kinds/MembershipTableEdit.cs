using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary>An edit to the table of who is in a group that carries permissions: <c>db.UserGroups.Add(…)</c>.</summary>
internal sealed class MembershipTableEdit() : EvidenceKind<InvocationExpressionSyntax>(Sites.Edits)
{
    protected override Evidence? Find(InvocationExpressionSyntax edit, SourceFile file)
    {
        if (!Tables.MayBeOnTable(edit) || !Tables.IsOnTable(edit, file))
        {
            return null;
        }

        if (Tables.RowTypes(edit, file).FirstOrDefault(Groups.IsMembership) is not { } row)
        {
            return null;
        }

        return Tables.EvidenceOf(ChangeKind.Role, row.Name, edit, Stems.Groups, file)?.Unobservable();
    }
}
