using AuditGen.EntityFrameworkCore.Model;

namespace AuditGen.EntityFrameworkCore.Saves;

/// <summary>What can be said of a row whose old values are unknown, which is not the same as unchanged.</summary>
internal static class Guesses
{
    /// <summary>Whatever is written may be a change.</summary>
    public static IEnumerable<RowChange> AboutWritten(SavedRow row, RowValues values) =>
        from member in row.Table.Members
        where member.Reading.Columns.Any(row.Writes)
        from held in member.Reading.Read(values).DefaultIfEmpty()
        let action = member.IsExistence && held is null ? AuditChangeAction.Removed : AuditChangeAction.Changed
        select new RowChange(member, action, member.WhoseIs(values), Old: null, held);

    /// <summary>What the entity says that it held is gone, even if it does not say whose that was.</summary>
    public static IEnumerable<RowChange> AboutDeleted(SavedRow row) =>
        from member in row.Table.Members
        from held in member.Reading.Read(row.Before!)
        select new RowChange(member, AuditChangeAction.Removed, member.WhoseIs(row.Before!), held, New: null);
}
