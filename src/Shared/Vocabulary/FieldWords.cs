using AuditGen.Shared.Text;

namespace AuditGen.Shared.Vocabulary;

/// <summary>What the name of a member or type says about its place in a record.</summary>
internal static class FieldWords
{
    public static readonly WordSet Services = new("service repository factory accessor logger mediator");

    /// <summary>
    /// A class with such a name may be an entity (an OAuth client, a shop's store); an interface never is.
    /// </summary>
    public static readonly WordSet ServicesIfInterface = new("manager client store provider context handler bus");

    /// <summary>Types that carry a message without being generic in it.</summary>
    public static readonly WordSet Wrappers = new("envelope wrapper");

    /// <summary>Where a wrapper has its message. Not Value: on a lazy or an option, reading that runs code.</summary>
    public static readonly WordSet Messages = new(
        "message body payload data content request command event notification entity"
    );

    /// <summary>How a string's name ends when it is plainly no secret, wherever it is passed.</summary>
    public static readonly WordSet PlainEndings = new("id role name email by");

    /// <summary>What a call does to a secret without making it something else.</summary>
    public static readonly WordSet Encodings = new("hash encrypt protect encode decode encoding");

    private static readonly WordSet Ids = new("id");
    private static readonly WordSet RoleMembers = new("role rolename");
    private static readonly ExactNames UserNameMembers = new("username");
    private static readonly ExactNames EmailMembers = new("email emailaddress");

    /// <summary>Whether an object's member of this name is recorded unasked: an id or a role.</summary>
    public static bool IsIdentifying(string name)
    {
        var words = Words.Split(name);
        return Ids.Ends(words) || RoleMembers.Contains(string.Concat(words));
    }

    /// <summary>
    /// Whether the name is that of a user's id, or of several: <c>UserId</c>, <c>target_member_ids</c>.
    /// </summary>
    public static bool IsUserId(string name) =>
        Words.Split(name) is [.., var owner, var last] && Ids.Contains(last) && Nouns.Users.Contains(owner);

    /// <summary>Whether each object of a type of this name is one user, or one user's place in something.</summary>
    public static bool NamesOneUserOrMembership(string typeName)
    {
        var noun = TypeNames.NounOf(typeName);
        var isPlural = noun is [.., [.., not 's', 's']];

        // A role or a team may note who made it, and that is not whom its changes concern.
        var isRoleItself = TypeNames.RoleHolders.Ends(noun) && !Nouns.Users.Overlaps(noun);
        if (isPlural || isRoleItself)
        {
            return false;
        }

        var holder = TypeNames.HolderOf(typeName, Subject.Role);
        return holder >= Holder.IfSaved || (holder == Holder.Unknown && Nouns.People.Ends(noun));
    }

    public static bool IsUserName(string name) => UserNameMembers.Contains(string.Concat(Words.Split(name)));

    public static bool IsEmail(string name) => EmailMembers.Contains(string.Concat(Words.Split(name)));
}
