using AuditGen.EntityFrameworkCore.Model;

namespace AuditGen.EntityFrameworkCore.Saves;

/// <summary>
/// The changes of a save that go without saying: that a new account has a name, and that a deleted one has nothing.
/// </summary>
internal sealed class SideEffects
{
    private static readonly AuditChangeKind[] OfEveryAccount =
    [
        AuditChangeKind.Password,
        AuditChangeKind.Email,
        AuditChangeKind.UserName,
        AuditChangeKind.Lockout,
    ];

    private readonly HashSet<RowId> _created;
    private readonly HashSet<RowId> _deleted;

    public SideEffects(List<SavedRow> rows)
    {
        var grantees = rows.FindAll(row => row.Table.Members.Any(member => member.IsExistence));
        _deleted = [.. grantees.Where(row => row.IsGone).Select(row => row.Id)];
        _created = [.. grantees.Where(row => row.Before is null).Select(row => row.Id)];

        // A row that takes the key of one that is deleted is written over it.
        _created.ExceptWith(grantees.Where(row => row.Before is not null).Select(row => row.Id));
    }

    public bool Covers(RowChange change)
    {
        if (change.Member.IsExistence)
        {
            // An account's new name is told as a change of its user name.
            return change is { Member.Kind: AuditChangeKind.Account, Action: AuditChangeAction.Changed };
        }

        if (change.Whose?.Id is not { } whose)
        {
            return false;
        }

        var comesWithAccount = _created.Contains(whose) && OfEveryAccount.Contains(change.Member.Kind);
        return comesWithAccount || _deleted.Contains(whose);
    }
}
