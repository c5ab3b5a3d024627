using AuditGen.EntityFrameworkCore.Model;

namespace AuditGen.EntityFrameworkCore.Saves;

/// <summary>A change that still speaks of roles and users by their keys.</summary>
internal sealed record RowChange(
    WatchedMember Member,
    AuditChangeAction Action,
    Grantee? Whose,
    Holding? Old,
    Holding? New
)
{
    /// <summary>The rows that it has to name.</summary>
    public IEnumerable<RowId> Ids => new[] { Whose?.Id, Old?.Named, New?.Named }.OfType<RowId>();

    public AuditChange Describe(RowNames names)
    {
        var whose = names.Of(Whose?.Id);
        var (before, after) = (Show(Old, names), Show(New, names));
        return new AuditChange(
            Member.Kind,
            Action,
            UserId: Whose is { IsRole: false } ? whose : null,
            Role: Whose is { IsRole: true } ? whose : null,
            // What differs may be what is not shown, and equal values would say that nothing has changed.
            Old: before == after ? null : before,
            New: after
        );
    }

    private static string? Show(Holding? holding, RowNames names) =>
        (names.Of(holding?.Named), holding?.Text) switch
        {
            ({ } name, { } text) => $"{name}:{text}",
            var (name, text) => name ?? text,
        };
}
