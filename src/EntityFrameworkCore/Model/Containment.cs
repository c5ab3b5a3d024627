namespace AuditGen.EntityFrameworkCore.Model;

/// <summary>
/// Reads an entity together with its complex and singly owned objects, as the one row that its user sees.
/// </summary>
internal static class Containment
{
    /// <summary>The type whose row this one is part of; for most, itself.</summary>
    public static IEntityType RowType(this IEntityType type) =>
        type.FindOwnership() is { IsUnique: true } ownership ? ownership.PrincipalEntityType.RowType() : type;

    /// <summary>The type and the types that it singly owns, at any depth.</summary>
    public static IEnumerable<IEntityType> Parts(this IEntityType type) =>
        type.SingleOwnerships().SelectMany(ownership => ownership.DeclaringEntityType.Parts()).Prepend(type);

    public static IEnumerable<IForeignKey> SingleOwnerships(this IEntityType type) =>
        type.GetReferencingForeignKeys().Where(key => key is { IsOwnership: true, IsUnique: true });

    /// <summary>The members that lead from the row to this one, outermost first.</summary>
    public static IEnumerable<IPropertyBase> Containers(this IPropertyBase member)
    {
        IPropertyBase? container = member.DeclaringType switch
        {
            IComplexType { ComplexProperty: { IsCollection: false } complex } => complex,
            IEntityType entity when entity.FindOwnership() is { IsUnique: true } ownership =>
                ownership.PrincipalToDependent,
            _ => null,
        };
        return container?.Containers().Append(container) ?? [];
    }

    /// <summary>The member's name as a lambda on the row would spell it: <c>Access.Level</c>.</summary>
    public static string Path(this IPropertyBase member) =>
        string.Join('.', member.Containers().Append(member).Select(step => step.Name));
}
