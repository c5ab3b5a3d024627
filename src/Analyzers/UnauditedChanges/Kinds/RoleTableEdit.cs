using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary>
/// An edit to stored roles, permissions or their links: <c>db.UserRoles.Remove(…)</c>, <c>repository.Insert(grant)</c>.
/// </summary>
internal sealed class RoleTableEdit() : EvidenceKind<InvocationExpressionSyntax>(Sites.Edits)
{
    protected override Evidence? Find(InvocationExpressionSyntax edit, SourceFile file)
    {
        if (MemoryStores.RowsEditedBy(edit, file) is { } held && TypeKinds.IsRoleRow(held))
        {
            return Tables.EvidenceOf(ChangeKind.Role, held.Name, edit, Stems.Roles, file);
        }

        if (!Tables.IsOnTable(edit, file) || RowOf(edit, file) is not { } row)
        {
            return null;
        }

        return Tables.EvidenceOf(ChangeKind.Role, row, edit, Stems.Roles, file);
    }

    private static string? RowOf(InvocationExpressionSyntax edit, SourceFile file)
    {
        if (Tables.RowTypes(edit, file).FirstOrDefault(TypeKinds.IsRoleRow) is { } row)
        {
            return row.Name;
        }

        var table = edit.Receiver().Name();
        return Nouns.IsRoleOrLink(Words.Split(table)) && Tables.GoesByName(edit, file) ? table : null;
    }
}
