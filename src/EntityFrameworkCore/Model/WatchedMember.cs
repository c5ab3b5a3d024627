namespace AuditGen.EntityFrameworkCore.Model;

/// <summary>Something that a user or a role has: a role, a password, a lock.</summary>
/// <param name="Text">What a record shows of it.</param>
/// <param name="Named">The row whose name a record shows before that.</param>
/// <param name="Hidden">What tells it from another, and is never shown.</param>
internal sealed record Holding(string? Text = null, RowId? Named = null, string? Hidden = null);

/// <summary>The user or role that has it.</summary>
internal sealed record Grantee(RowId Id, bool IsRole);

/// <summary>Columns that can say whose a row is.</summary>
internal sealed record GranteeReference(Reference Reference, bool IsRole);

/// <summary>One thing that the rows of a table say about accounts.</summary>
/// <param name="kind">What it is.</param>
/// <param name="grantees">Whose it is: the first of these that a row fills in.</param>
/// <param name="reading">How a row says it.</param>
internal sealed class WatchedMember(AuditChangeKind kind, IReadOnlyList<GranteeReference> grantees, Reading reading)
{
    public AuditChangeKind Kind => kind;

    public Reading Reading { get; } = MayShow(kind, reading) ? reading : reading.Concealed();

    /// <summary>Whether it says that the user or role itself is there.</summary>
    public bool IsExistence { get; init; }

    /// <summary>The keys by which it points to users.</summary>
    public IEnumerable<IKey> UserKeys => KeysOf(isRole: false).OfType<IKey>();

    /// <summary>The keys by which it points to rows that go by a name.</summary>
    public IEnumerable<IKey> NamedKeys => KeysOf(isRole: true).Append(reading.NamedKey).OfType<IKey>();

    public IEnumerable<IPropertyBase> Columns =>
        grantees.SelectMany(grantee => grantee.Reference.Columns).Concat(reading.Columns);

    public Grantee? WhoseIs(RowValues row) =>
        grantees
            .Select(grantee => grantee.Reference.Read(row) is { } id ? new Grantee(id, grantee.IsRole) : null)
            .FirstOrDefault(grantee => grantee is not null);

    /// <summary>A row that belongs to nobody grants nothing, but a key works whoever holds it.</summary>
    public IEnumerable<Holding> Read(RowValues row) =>
        kind == AuditChangeKind.ApiKey || WhoseIs(row) is not null ? Reading.Read(row) : [];

    private static bool MayShow(AuditChangeKind kind, Reading reading) =>
        kind is not (AuditChangeKind.Password or AuditChangeKind.Mfa or AuditChangeKind.ApiKey) && !reading.ShowsSecret;

    private IEnumerable<IKey?> KeysOf(bool isRole) =>
        grantees.Where(grantee => grantee.IsRole == isRole).Select(grantee => grantee.Reference.Key);
}
