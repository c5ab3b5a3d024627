namespace AuditGen.EntityFrameworkCore.Model;

/// <summary>An entity type whose rows say something about accounts.</summary>
internal sealed class WatchedTable(Table table, IReadOnlyList<WatchedMember> members)
{
    public IEntityType Type { get; } = table.Type;

    public Reference Key { get; } = table.Key;

    public IReadOnlyList<WatchedMember> Members => members;

    public IReadOnlyList<IPropertyBase> Columns { get; } =
    [.. table.Key.Columns.Union<IPropertyBase>(members.SelectMany(member => member.Columns))];

    /// <summary>Whether each row gives someone a role or a permission, and is not itself a user or a role.</summary>
    public bool HoldsGrants { get; } =
        members.All(member =>
            member is { IsExistence: false, Kind: AuditChangeKind.Role or AuditChangeKind.Permission }
        );

    /// <summary>
    /// Entities that announce their own changes, such as change-tracking proxies, may have no snapshot.
    /// </summary>
    public bool KeepsOriginals { get; } =
        table
            .Type.Parts()
            .All(part => part.GetChangeTrackingStrategy() != ChangeTrackingStrategy.ChangingAndChangedNotifications);
}
