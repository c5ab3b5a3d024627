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
            .Where(row => IsEdited(row, edit, file))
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

    // In sessions.Delete(user) the user only says whose rows are meant.
    private static bool IsEdited(ITypeSymbol row, InvocationExpressionSyntax edit, SourceFile file)
    {
        var store = file.ReceiverType(edit);
        if (store is null || TypeKinds.IsContext(store) || TakesAnyRow(edit, file))
        {
            return Tables.GivenTypes(edit, file).Contains(row, SymbolEqualityComparer.Default);
        }

        var held = Tables.HeldTypes(edit, file).FirstOrDefault();
        return held is null or ITypeParameterSymbol
            ? TypeNames.IsStoreOf(store.Name, row.Name)
            : SymbolEqualityComparer.Default.Equals(row, held);
    }

    private static bool TakesAnyRow(InvocationExpressionSyntax edit, SourceFile file) =>
        file.SymbolOf(edit) is IMethodSymbol { IsGenericMethod: true, IsExtensionMethod: false };
}
