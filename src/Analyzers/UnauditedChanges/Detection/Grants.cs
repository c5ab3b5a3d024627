using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Detection;

/// <summary>Recognises the kept collections that hold access by what is in them, or by whose they are.</summary>
internal static class Grants
{
    public static bool AreHeldIn(ExpressionSyntax collection, SourceFile file)
    {
        if (Nouns.Offered.Overlaps(Words.Split(collection.Name())))
        {
            return false;
        }

        if (!Members.IsState(collection, file) || file.TypeOf(collection) is not { } type)
        {
            return false;
        }

        var element = TypeKinds.SelfOrElement(type);
        if (SymbolEqualityComparer.Default.Equals(element, type) || file.ReceiverType(collection) is not { } owner)
        {
            return false;
        }

        var holdsGrants = Groups.Grants(element) || IsShownAsRoles(collection, owner, file);
        var isOfUser = holdsGrants && HoldsAccess(owner) && Storage.IsKept(collection, Subject.Role, file);
        return isOfUser
            || AreSavedPermissions(collection, file)
            || (IsEntitysOwn(collection, file) && SaysWhoMay(collection, type, element));
    }

    /// <summary>Whether the member lists the permission rows of any object that the function then stores.</summary>
    public static bool AreSavedPermissions(ExpressionSyntax list, SourceFile file)
    {
        if (list.Name() != "Permissions" || list.Receiver() is not IdentifierNameSyntax owner)
        {
            return false;
        }

        var holdsRows = file.TypeOf(list) is { } type && TypeKinds.IsRoleRow(TypeKinds.SelfOrElement(type));
        return holdsRows && !file.IsExcluded(list) && !file.IsUnstored(list) && Saves.Keep(owner, file);
    }

    /// <summary>Whether the collection is an entity's own field or property, changed by one of its methods.</summary>
    public static bool IsEntitysOwn(ExpressionSyntax collection, SourceFile file) =>
        collection.IsOnThis()
        && file.SymbolOf(collection) is (IFieldSymbol or IPropertySymbol) and { IsStatic: false } member
        && TypeKinds.IsEntity(member.ContainingType)
        && Storage.IsKept(collection, Holder.Stored, file);

    // IReadOnlyList<string> Roles => _held;
    private static bool IsShownAsRoles(ExpressionSyntax field, ITypeSymbol owner, SourceFile file) =>
        field.IsOnThis()
        && TypeKinds
            .PublicMembers(owner)
            .Where(member => Nouns.SubjectOf(member.Name) == Subject.Role)
            .SelectMany(member => file.DeclarationOf(member)?.DescendantNodes() ?? [])
            .Any(node => node is IdentifierNameSyntax name && name.Name() == field.Name());

    // A team's list of subgroups gives nobody anything.
    private static bool HoldsAccess(ITypeSymbol owner) =>
        !GrantShapes.IsGroup(owner.Name) || Groups.CarriesAccess(owner);

    private static bool SaysWhoMay(ExpressionSyntax collection, ITypeSymbol type, ITypeSymbol element)
    {
        var name = Words.Split(collection.Name());
        if (Nouns.OtherDomains.Overlaps(name))
        {
            return false;
        }

        var ranksEach =
            TypeKinds.IsDictionary(type) && (TypeKinds.IsRank(element) || Nouns.SubjectOf(name) == Subject.Role);
        var listsAdministrators = Nouns.Administrators.Ends(CodeWords.Ids.TrimEnd(name));
        return ranksEach || listsAdministrators || TypeKinds.IsRoleRow(element) || Groups.IsMembership(element);
    }
}
