using AuditGen.Shared.Vocabulary;

namespace AuditGen.Analyzers.UnauditedChanges.Detection;

/// <summary>Recognises the groups whose members gain access, so that joining one is a role change.</summary>
internal static class Groups
{
    /// <summary>
    /// Whether to hold an object of this type is to have access: a role, a permission, such a group, or a place in one.
    /// </summary>
    public static bool Grants(ITypeSymbol type) =>
        TypeKinds.IsRoleRow(type) || CarriesAccess(type) || IsMembership(type);

    public static bool CarriesAccess(ITypeSymbol? group)
    {
        if (group is null || !GrantShapes.IsGroup(group.Name) || TypeKinds.IsFramework(group))
        {
            return false;
        }

        return GrantShapes.IsGroupWithAccess(TypeKinds.ShapeOf(group)) || HasTableOfGrants(group);
    }

    /// <summary>Whether each object of this type says that someone is in such a group.</summary>
    public static bool IsMembership(ITypeSymbol row) =>
        GrantShapes.GroupOfMembership(row.Name) is { } group && CarriesAccess(NamedBy(row, group));

    /// <summary>
    /// The group that an object refers to by that word: the type of its property, or else its neighbour of that name.
    /// </summary>
    public static ITypeSymbol? NamedBy(ITypeSymbol owner, string word)
    {
        var referenced = TypeKinds
            .PublicMembers(owner)
            .OfType<IPropertySymbol>()
            .Select(property => property.Type)
            .FirstOrDefault(type => GrantShapes.IsGroup(type.Name));
        return referenced ?? Neighbour(owner, char.ToUpperInvariant(word[0]) + word.TrimEnd('s').Substring(1));
    }

    private static bool HasTableOfGrants(ITypeSymbol group) =>
        CodeWords.GrantTables.All.Any(suffix => Neighbour(group, group.Name + suffix) is not null);

    private static INamedTypeSymbol? Neighbour(ITypeSymbol type, string name) =>
        type.ContainingNamespace?.GetTypeMembers(name).FirstOrDefault();
}
