using System.Runtime.CompilerServices;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Detection;

/// <summary>Recognises the groups whose members gain access, so that joining one is a role change.</summary>
internal static class Groups
{
    private static readonly ConditionalWeakTable<IAssemblySymbol, List<string>> PermissionMembers = new();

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

        return GrantShapes.IsGroupWithAccess(TypeKinds.ShapeOf(group)) || HasTableOfGrants(group) || IsGrantee(group);
    }

    /// <summary>Whether each object of this type says that someone is in such a group.</summary>
    public static bool IsMembership(ITypeSymbol row) =>
        GrantShapes.GroupOfMembership(row.Name) is { } group && CarriesAccess(NamedBy(row, group));

    /// <summary>Whether this member of a kept account says which such groups it is in.</summary>
    public static bool AreJoinedBy(ExpressionSyntax member, SourceFile file)
    {
        if (GrantShapes.GroupOfMember(member.Name()) is null || file.ReceiverType(member) is not { } owner)
        {
            return false;
        }

        return AreJoinedBy(owner, member.Name(), file.TypeOf(member))
            && Members.IsState(member, file)
            && Storage.IsKept(member, Subject.Role, file);
    }

    /// <summary>The same for any account of that type: <c>Groups</c>, <c>TeamId</c>.</summary>
    public static bool AreJoinedBy(ITypeSymbol owner, string member, ITypeSymbol? type)
    {
        if (GrantShapes.GroupOfMember(member) is not { } word || !TypeKinds.SignsIn(owner))
        {
            return false;
        }

        var held = type is null ? null : TypeKinds.SelfOrElement(type);
        var holdsIds = held is null || TypeKinds.IsFramework(held);
        return CarriesAccess(holdsIds ? NamedBy(owner, word) : held);
    }

    /// <summary>
    /// The group that an object refers to by that word: the type of its property, or else its neighbour of that name.
    /// </summary>
    private static ITypeSymbol? NamedBy(ITypeSymbol owner, string word)
    {
        var referenced = TypeKinds
            .PublicMembers(owner)
            .OfType<IPropertySymbol>()
            .Select(property => property.Type)
            .FirstOrDefault(type => GrantShapes.IsGroup(type.Name));
        var name = char.ToUpperInvariant(word[0]) + word.TrimEnd('s').Substring(1);
        return referenced ?? owner.Neighbour(name) ?? owner.Neighbour(owner.Name + name);
    }

    private static bool HasTableOfGrants(ITypeSymbol group) =>
        CodeWords.GrantTables.All.Any(suffix => group.Neighbour(group.Name + suffix) is not null);

    // The permission may as well list its groups: Permission.CustomerGroups.
    private static bool IsGrantee(ITypeSymbol group) =>
        group.ContainingAssembly is { } assembly
        && PermissionMembers
            .GetValue(assembly, MembersOfPermissionsIn)
            .Any(member => GrantShapes.RefersTo(member, group.Name));

    private static List<string> MembersOfPermissionsIn(IAssemblySymbol assembly) =>
        [
            .. assembly
                .TopLevelTypes()
                .Where(type => Nouns.Permissions.Ends(TypeNames.NounOf(type.Name)) && TypeKinds.IsRoleRow(type))
                .SelectMany(type => TypeKinds.ShapeOf(type).Members),
        ];
}
