using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary>
/// An edit to the table of who is in a group that carries permissions, <c>db.UserGroups.Add(…)</c>, or the deletion
/// of such a group.
/// </summary>
internal sealed class MembershipTableEdit() : EvidenceKind<InvocationExpressionSyntax>(Sites.Edits)
{
    protected override Evidence? Find(InvocationExpressionSyntax edit, SourceFile file)
    {
        if (!Tables.MayBeOnTable(edit) || !Tables.IsOnTable(edit, file))
        {
            return null;
        }

        if (
            (Tables.RowTypes(edit, file).FirstOrDefault(Groups.IsMembership) ?? GroupDeletedBy(edit, file))
            is not { } row
        )
        {
            return null;
        }

        return Tables.EvidenceOf(ChangeKind.Role, row.Name, edit, Stems.Groups, file)?.Unobservable();
    }

    // A new group has no members yet, so only its end changes what anyone may do.
    private static ITypeSymbol? GroupDeletedBy(InvocationExpressionSyntax edit, SourceFile file) =>
        Verbs.Deleting.Overlaps(Words.Split(edit.Name()))
            ? Tables
                .RowTypes(edit, file)
                .Where(Groups.CarriesAccess)
                .FirstOrDefault(group => Tables.AreEdited(group, edit, file))
            : null;
}
