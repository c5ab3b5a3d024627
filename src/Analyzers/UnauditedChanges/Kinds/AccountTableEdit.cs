using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary>
/// A row of accounts, keys, second factors or external logins that is added or deleted: <c>db.Users.Remove(…)</c>.
/// </summary>
internal sealed class AccountTableEdit() : EvidenceKind<InvocationExpressionSyntax>(Sites.Edits)
{
    protected override Evidence? Find(InvocationExpressionSyntax edit, SourceFile file)
    {
        if (EffectOf(edit) is not { } effect || !Tables.MayBeOnTable(edit))
        {
            return null;
        }

        if (MemoryStores.RowsEditedBy(edit, file) is { } held)
        {
            return EvidenceOf(held, effect, edit, file);
        }

        if (!Tables.IsOnTable(edit, file))
        {
            return null;
        }

        return Tables
            .RowTypes(edit, file)
            .Where(row => Tables.AreEdited(row, edit, file))
            .Select(row => EvidenceOf(row, effect, edit, file))
            .FirstOrDefault(evidence => evidence is not null);
    }

    private static Evidence? EvidenceOf(
        ITypeSymbol row,
        ChangeKind effect,
        InvocationExpressionSyntax edit,
        SourceFile file
    ) =>
        (TypeKinds.SignsIn(row) ? effect : Accounts.KindOfRows(row)) is { } kind
            ? Tables.EvidenceOf(kind, row.Name, edit, Stems.Accounts, file)
            : null;

    // An update may only note the time of the last use, so it counts by the member that it writes.
    private static ChangeKind? EffectOf(InvocationExpressionSyntax edit)
    {
        var name = Words.Split(edit.Name());
        if (Verbs.Deleting.Overlaps(name))
        {
            return ChangeKind.Deletion;
        }

        return Verbs.Adding.Overlaps(name) && !name.Contains("or") ? ChangeKind.Creation : null;
    }
}
