using AuditGen.Shared.Text;

namespace AuditGen.Shared.Vocabulary;

/// <summary>Recognises the types that grant access without being called a role or a permission.</summary>
internal static class GrantShapes
{
    public static readonly WordSet Groups = new("group team");

    /// <summary>After "permission" or "role", these still name the grant itself.</summary>
    private static readonly WordSet Grants = new("rule entry entries override binding scope set item allocation");

    /// <summary>These name something about a grant.</summary>
    private static readonly WordSet Remarks = new(
        "caption translation label description category group definition template type invite invitation model"
    );
    private static readonly ExactNames References = new("s Id Ids Permissions");
    private static readonly WordSet Histories = new("log audit history");
    private static readonly WordSet AccessLists = new("acl accesscontrol accessrule accessright accessgrant");
    private static readonly WordSet Links = new("member membership user account mapping map link assignment in to");

    /// <summary>
    /// Whether a longer name stands for a grant: <c>PermissionRule</c>, <c>RoleBinding</c>, <c>AclEntry</c>.
    /// </summary>
    public static bool IsGrant(TypeShape type)
    {
        var words = TypeNames.NounOf(type.Name);
        var onlyCarries = Nouns.Carriers.Ends(words) && words is not [.., "setting"];
        if (onlyCarries || Remarks.Ends(words) || Histories.Overlaps(words))
        {
            return false;
        }

        var namesPermission = Nouns.Permissions.Overlaps(words);
        if ((namesPermission || NamesAccessList(words)) && type.Members.Any(NamesGrantee))
        {
            return true;
        }

        if (Nouns.OtherDomains.Overlaps(words))
        {
            return false;
        }

        // An AccessRule that names nobody is a setting.
        return NamesAccessList(words)
            ? words is [.., "entry"]
            : (namesPermission || Nouns.Roles.Overlaps(words)) && Grants.Ends(words);
    }

    /// <summary>Whether the type is a group or team that has roles or permissions of its own.</summary>
    public static bool IsGroupWithAccess(TypeShape type) =>
        IsGroup(type.Name) && type.Members.Select(Words.Split).Any(HoldsAccess);

    public static bool IsGroup(string name) =>
        TypeNames.NounOf(name) is var words && Groups.Ends(words) && !Nouns.OtherDomains.Overlaps(words);

    /// <summary>
    /// The word for the group, if rows of this name say who is in one: <c>UserGroup</c>, <c>TeamMembership</c>.
    /// </summary>
    public static string? GroupOfMembership(string name)
    {
        var words = TypeNames.NounOf(name);
        var namesMember = Nouns.Users.Overlaps(words);
        return namesMember && (Groups.Ends(words) || Links.Ends(words)) ? words.FirstOrDefault(Groups.Contains) : null;
    }

    /// <summary>The word for the group, if a member of this name holds some: <c>Groups</c>, <c>TeamId</c>.</summary>
    public static string? GroupOfMember(string name) =>
        CodeWords.Ids.TrimEnd(Words.Split(name)) is [.., var last] && Groups.Contains(last) ? last : null;

    /// <summary>Whether a permission's member of this name says which such groups have it.</summary>
    public static bool RefersTo(string member, string group) =>
        member.StartsWith(group, StringComparison.Ordinal) && References.Contains(member.Substring(group.Length));

    /// <summary>Whether each row gives a user a role somewhere: a <c>ProjectMember</c> with a <c>Role</c>.</summary>
    public static bool IsSeat(TypeShape type)
    {
        var noun = TypeNames.NounOf(type.Name);
        if (!TableNouns.IsMembership(noun) || TableNouns.IsPaperwork(noun) || AccountShapes.SignsIn(type))
        {
            return false;
        }

        var members = type.Members.Select(Words.Split).ToList();
        return TypeShapes.HolderOf(type, Subject.Role) >= Holder.IfSaved
            && members.Exists(NamesUser)
            && (type.HasRank || members.Exists(HoldsAccess));
    }

    private static bool NamesUser(ImmutableArray<string> member) => member is [.., "user" or "member", "id" or "key"];

    private static bool HoldsAccess(ImmutableArray<string> member) =>
        Nouns.SubjectOf(member) == Subject.Role || Nouns.IsAdministratorFlag(member) || member is [.., "rights"];

    private static bool NamesAccessList(ImmutableArray<string> words) =>
        AccessLists.Overlaps(words) || AccessLists.Overlaps(words.Zip(words.Skip(1), string.Concat));

    private static bool NamesGrantee(string member) =>
        Words.Split(member) is [var whose, ..] and ([_] or [_, "id"])
        && (Nouns.Users.Contains(whose) || TypeNames.RoleHolders.Contains(whose));
}
