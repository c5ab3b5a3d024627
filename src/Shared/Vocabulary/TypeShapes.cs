using AuditGen.Shared.Text;

namespace AuditGen.Shared.Vocabulary;

/// <summary>What a type is, by its own name together with those of its members and base types.</summary>
internal static class TypeShapes
{
    /// <summary>Things that can have a password of their own.</summary>
    private static readonly WordSet Lockable = new(
        "link url note paste post document gallery album room lobby game channel wallet invite"
    );
    private static readonly ExactNames Addresses = new("Host HostName Port Server BaseUrl", ignoreCase: true);
    private static readonly ExactNames Logins = new("UserName Login LoginName Email EmailAddress", ignoreCase: true);
    private static readonly ExactNames Schemas = new("EntityTypeConfiguration ClassMap ClassMapping");

    public static Holder HolderOf(TypeShape type, Subject subject)
    {
        var byName = TypeNames.HolderOf(type.Name, subject);
        var inherited = InheritedBy(type, subject);
        if (byName == Holder.Lookalike || inherited == Holder.Lookalike || HasShapeOfLookalike(type))
        {
            return Holder.Lookalike;
        }

        if (byName == Holder.Stored || inherited == Holder.Stored)
        {
            return Holder.Stored;
        }

        if (byName == Holder.IfSaved)
        {
            return IsEvidentlyStored(type) ? Holder.Stored : Holder.IfSaved;
        }

        var words = Words.Split(type.Name);
        if (TypeNames.VagueSuffixes.Ends(words))
        {
            return Holder.Unknown;
        }

        if (HasShapeOfUser(type, subject) || type.Interfaces.Any(IsUserInterface))
        {
            return Holder.Stored;
        }

        // Such as UserTenant.
        var isLinkRow = words is ["user" or "member", _];
        return subject == Subject.Role && isLinkRow ? Holder.IfSaved : Holder.Unknown;
    }

    /// <summary>Whether each object of this type is a role, a permission, or the fact that someone has one.</summary>
    public static bool IsRoleRow(TypeShape type)
    {
        if (IsRequirement(type) || IsSchema(type))
        {
            return false;
        }

        var isNamedSo = Nouns.IsRoleOrLink(TypeNames.NounOf(type.Name)) && !type.Members.Any(IsOfOtherDomain);
        return isNamedSo || GrantShapes.IsGrant(type);
    }

    /// <summary>
    /// Whether the type is part of the stored model: a user, or anything with an identity that is no copy.
    /// </summary>
    public static bool IsEntity(TypeShape type)
    {
        var holder = HolderOf(type, Subject.Role);
        var hasIdentity = type.Has("Id") || type.BaseTypes.Append(type.Name).Any(Stems.Aggregates.AreIn);
        var isService = CodeWords.Keepers.Ends(Words.Split(type.Name));
        return holder == Holder.Stored || (hasIdentity && holder != Holder.Lookalike && !isService);
    }

    private static Holder InheritedBy(TypeShape type, Subject subject)
    {
        foreach (var parent in type.BaseTypes)
        {
            var holder = TypeNames.HolderOf(parent, subject);

            // An EntityWithOptions is no more a setting than any other entity.
            var saysNothing = holder == Holder.Unknown || (holder == Holder.Lookalike && IsEntity(parent));
            if (!saysNothing)
            {
                return holder;
            }
        }

        return Holder.Unknown;
    }

    private static bool HasShapeOfLookalike(TypeShape type)
    {
        var isChatMessage = type.Has("Role") && type.Has("Content");
        var isRemoteLogin =
            type.Members.Any(Addresses.Contains) && !type.Name.EndsWith("User", StringComparison.Ordinal);
        return isChatMessage || isRemoteLogin || IsRequirement(type);
    }

    private static bool HasShapeOfUser(TypeShape type, Subject subject)
    {
        var noun = TypeNames.NounOf(type.Name);
        if (type.Has("Url") || (subject == Subject.Password && Lockable.Ends(noun)))
        {
            return false;
        }

        if (subject == Subject.Role && BelongsToUser(type))
        {
            return true;
        }

        if (Nouns.People.Ends(noun) && HasAccess(type))
        {
            return true;
        }

        var hasLogin = type.Members.Any(Logins.Contains);
        return type.Has("Id")
            ? hasLogin || HasPasswordHash(type) || type.Has("IsAdmin")
            : hasLogin && HasPasswordHash(type);
    }

    private static bool HasAccess(TypeShape person)
    {
        var hasRank = person.HasRank || person.Members.Select(Words.Split).Any(Nouns.IsAdministratorFlag);
        var keepsPassword = person.Members.Any(IsPassword) && (BelongsToUser(person) || person.Has("Id"));
        return hasRank || keepsPassword || HasPasswordHash(person);
    }

    // A PagePermission that names no user, role or group says what a page asks for, and grants nothing to anyone.
    private static bool IsRequirement(TypeShape type)
    {
        var words = Words.Split(type.Name);
        if (words.Length < 2 || !Nouns.Permissions.Ends(words))
        {
            return false;
        }

        var namesWhatItGuards = type.Members.Contains(words[0] + "Id", StringComparer.OrdinalIgnoreCase);
        return namesWhatItGuards && !type.Members.Any(NamesGrantee);
    }

    private static bool NamesGrantee(string member) =>
        Words.Split(member).Any(word => Nouns.Users.Contains(word) || TypeNames.RoleHolders.Contains(word));

    // A RoleMap that tells an ORM how roles are stored is not one of them.
    private static bool IsSchema(TypeShape type) => type.BaseTypes is [var parent, ..] && Schemas.Contains(parent);

    private static bool IsOfOtherDomain(string member) =>
        Words.Split(member) is var words and ([_] or [_, "id"]) && Nouns.OtherDomains.Starts(words);

    private static bool IsUserInterface(string name) =>
        Nouns.Users.Ends(Words.Split(name)) && !name.StartsWith("IHas", StringComparison.Ordinal);

    private static bool IsEvidentlyStored(TypeShape type) =>
        type.IsMapped || type.Has("PasswordHash") || type.BaseTypes.Any(IsEntity);

    private static bool IsEntity(string name) => name.Contains("Entity");

    private static bool BelongsToUser(TypeShape type) =>
        type.Members.Any(member => member.EndsWith("UserId", StringComparison.Ordinal));

    private static bool IsPassword(string member) => Nouns.SubjectOf(member) == Subject.Password;

    private static bool HasPasswordHash(TypeShape type) =>
        type.Members.Any(member => Stems.Hashes.AreIn(member) && IsPassword(member));
}
