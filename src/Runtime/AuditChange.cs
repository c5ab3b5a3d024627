namespace AuditGen;

/// <summary>One entry of a record's <c>changes</c>: something that happened to an account or a role.</summary>
/// <param name="Kind">What was changed.</param>
/// <param name="Action">What happened to it.</param>
/// <param name="UserId">The user whose it is.</param>
/// <param name="Role">The role whose it is, for a role's own permissions.</param>
/// <param name="Old">The value before, where known. That of a password or an API key is never written.</param>
/// <param name="New">The value after, likewise.</param>
public readonly record struct AuditChange(
    AuditChangeKind Kind,
    AuditChangeAction Action,
    string? UserId = null,
    string? Role = null,
    string? Old = null,
    string? New = null
)
{
    /// <summary>Whether it sets a value to what it was, which is no change.</summary>
    internal bool KeepsItsValue => Action == AuditChangeAction.Changed && Old is not null && Old == New;
}
