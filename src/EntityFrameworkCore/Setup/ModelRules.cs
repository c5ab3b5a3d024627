namespace AuditGen.EntityFrameworkCore.Setup;

/// <summary>
/// What the user has said about the model. It compares by value, since each context may build its own.
/// </summary>
internal sealed record ModelRules(ImmutableArray<ModelRule> All, bool LooksUpOldValues)
{
    public static readonly ModelRules None = new([], LooksUpOldValues: false);

    public IEnumerable<TRule> For<TRule>(IEntityType type)
        where TRule : ModelRule => All.OfType<TRule>().Where(rule => rule.AppliesTo(type));

    public bool Equals(ModelRules? other) =>
        other?.LooksUpOldValues == LooksUpOldValues && All.SequenceEqual(other.All);

    public override int GetHashCode() => All.Length;
}

internal abstract record ModelRule(Type Entity)
{
    public bool AppliesTo(IEntityType type) => Entity.IsAssignableFrom(type.ClrType);
}

internal sealed record UsersRule(Type Entity) : ModelRule(Entity);

internal sealed record IncludeRule(Type Entity, string Member, AuditChangeKind Kind, string? UserId)
    : ModelRule(Entity);

/// <summary>Leaves out a member, or with none the whole table.</summary>
internal sealed record IgnoreRule(Type Entity, string? Member) : ModelRule(Entity);
