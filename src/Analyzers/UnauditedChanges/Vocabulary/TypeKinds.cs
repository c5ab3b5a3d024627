using AuditGen.Shared;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Analyzers.UnauditedChanges.Vocabulary;

/// <summary>Whether a type's roles and password are the ones that decide what a user may do.</summary>
internal enum Holder
{
    /// <summary>A copy, a setting, or a role in another sense.</summary>
    Lookalike,

    /// <summary>Nothing speaks for or against it.</summary>
    Unknown,

    /// <summary>A name such as <c>UserModel</c>, which some applications store and others only show.</summary>
    IfSaved,

    Stored,
}

/// <summary>Judges types by their names and public members, which are the same in source and in a reference assembly.</summary>
internal static class TypeKinds
{
    private static readonly WordSet StorageSuffixes = new(
        "entity record row document doc base aggregate state table poco dao db"
    );
    private static readonly WordSet VagueSuffixes = new("model info data detail item entry object");
    private static readonly WordSet Passing = new(
        "current logged authenticated signed anonymous claims windows generic view display cached session email bank storage"
    );
    private static readonly WordSet RoleHolders = new("role group team");
    private static readonly WordSet PasswordHolders = new("password credential login");
    private static readonly WordSet Stores = new(
        "db database repository repo store dao table session uow work connection set mongo"
    );
    private static readonly WordSet Lockable = new(
        "link url note paste post document gallery album room lobby game channel wallet invite"
    );
    private static readonly WordSet Ranks = new("owner");
    private static readonly ImmutableHashSet<string> Addresses = ImmutableHashSet.Create(
        StringComparer.OrdinalIgnoreCase,
        "Host",
        "HostName",
        "Port",
        "Server",
        "BaseUrl"
    );
    private static readonly ImmutableHashSet<string> Logins = ImmutableHashSet.Create(
        StringComparer.OrdinalIgnoreCase,
        "UserName",
        "Login",
        "LoginName",
        "Email",
        "EmailAddress"
    );

    public static Holder HolderOf(ITypeSymbol type, Subject subject)
    {
        if (type is ITypeParameterSymbol { ConstraintTypes: [_, ..] constraints })
        {
            return constraints
                .OfType<INamedTypeSymbol>()
                .Select(constraint => HolderOf(constraint, subject))
                .Append(HolderOf(type.Name, subject))
                .Max();
        }

        var members = PublicMembers(type).Select(member => member.Name).ToList();
        if (
            IsFramework(type)
            || type.IsAnonymousType
            || type.IsTupleType
            || IsRequirement(type)
            || (members.Contains("Role") && members.Contains("Content"))
            || (members.Any(Addresses.Contains) && !type.Name.EndsWith("User", StringComparison.Ordinal))
        )
        {
            return Holder.Lookalike;
        }

        var inherited = type
            .BaseType.SelfAndBaseTypes()
            .Select(parent =>
                HolderOf(parent.Name, subject) is var holder
                && holder == Holder.Lookalike
                && parent.Name.Contains("Entity")
                    ? Holder.Unknown
                    : holder
            )
            .Where(holder => holder != Holder.Unknown)
            .DefaultIfEmpty(Holder.Unknown)
            .First();
        return (HolderOf(type.Name, subject), inherited) switch
        {
            (Holder.Lookalike, _) or (_, Holder.Lookalike) => Holder.Lookalike,
            (Holder.Stored, _) or (_, Holder.Stored) => Holder.Stored,
            (Holder.IfSaved, _) => members.Contains("PasswordHash") || IsMapped(type) ? Holder.Stored : Holder.IfSaved,
            _ when VagueSuffixes.Ends(Words.Split(type.Name)) => Holder.Unknown,
            _ => HasShapeOfUser(type, members, subject)
            || type.AllInterfaces.Any(contract =>
                Nouns.Users.Ends(Words.Split(contract.Name))
                && !contract.Name.StartsWith("IHas", StringComparison.Ordinal)
            )
                ? Holder.Stored
            : subject == Subject.Role && Words.Split(type.Name) is ["user" or "member", _] ? Holder.IfSaved // A link row: UserTenant.
            : Holder.Unknown,
        };
    }

    /// <summary>The same from a name alone: that of a table, or of a variable whose type is unresolved.</summary>
    public static Holder HolderOf(string name, Subject subject)
    {
        var words = StorageSuffixes.TrimEnd(Words.Split(name));
        var noun = VagueSuffixes.TrimEnd(words);
        if (
            Nouns.Carriers.Ends(noun)
            || (Passing.Overlaps(noun) && Nouns.Users.Ends(noun))
            || (Nouns.OtherDomains.Overlaps(noun) && noun is not ["chat", "user"])
        )
        {
            return Holder.Lookalike;
        }

        var holds =
            Nouns.Users.Ends(noun)
            || noun is [.., "user", "profile"]
            || (
                subject == Subject.Role
                    ? RoleHolders.Ends(noun) || Nouns.IsRoleOrLink(noun)
                    : PasswordHolders.Ends(noun) && Nouns.Users.Overlaps(noun)
            );
        return !holds ? Holder.Unknown
            : noun.Length < words.Length ? Holder.IfSaved
            : Holder.Stored;
    }

    /// <summary>Whether each object of this type is a role, a permission, or the fact that someone has one.</summary>
    public static bool IsRoleRow(ITypeSymbol? type) =>
        type is { TypeKind: not (TypeKind.Enum or TypeKind.Delegate) }
        && !IsFramework(type)
        && !IsRequirement(type)
        && !IsSchema(type)
        && Nouns.IsRoleOrLink(StorageSuffixes.TrimEnd(Words.Split(type.Name)))
        && !PublicMembers(type)
            .Any(member =>
                Words.Split(member.Name) is [_] or [_, "id"] && Nouns.OtherDomains.Starts(Words.Split(member.Name))
            );

    /// <summary>Whether the type is an enum that ranks users, as one with an <c>Admin</c> or <c>Owner</c> does.</summary>
    public static bool IsRank(ITypeSymbol? type) =>
        type?.WithoutNullable() is { TypeKind: TypeKind.Enum } ranks
        && !IsFramework(ranks)
        && ranks
            .GetMembers()
            .Select(member => Words.Split(member.Name))
            .Any(words => Nouns.Administrators.Ends(words) || (words.Length == 1 && Ranks.Ends(words)));

    /// <summary>Whether the type is an enum of the parts that someone plays in a chat or a film.</summary>
    public static bool IsPart(ITypeSymbol? type) =>
        type is { TypeKind: TypeKind.Enum }
        && !IsRank(type)
        && type.GetMembers().Any(member => member.Name is "Assistant" or "Actor" or "Producer" or "Composer");

    /// <summary>Whether what is handed to an object of this type or name is kept: a context, a table, a repository.</summary>
    public static bool IsStore(ITypeSymbol? type, string name)
    {
        if (
            type is { TypeKind: not TypeKind.Error }
            && IsFramework(type)
            && !type.Name.EndsWith("Connection", StringComparison.Ordinal)
        )
        {
            return false;
        }

        var names = type.SelfAndBaseTypes()
            .Select(candidate => candidate.Name)
            .Append(name)
            .Select(Words.Split)
            .ToList();
        return !names.Any(words => words.Contains("cache") || words.Contains("http"))
            && names.Any(words => Stores.Overlaps(words) || words is ["context"]);
    }

    /// <summary>Whether the type comes from the base class library, where no application keeps its users.</summary>
    public static bool IsFramework(ITypeSymbol type)
    {
        var outermost = type.ContainingNamespace;
        while (outermost is { ContainingNamespace.IsGlobalNamespace: false })
        {
            outermost = outermost.ContainingNamespace;
        }

        return type is IArrayTypeSymbol || outermost?.Name == "System";
    }

    // A PagePermission that names no user, role or group says what a page asks for, and grants nothing to anyone.
    private static bool IsRequirement(ITypeSymbol type) =>
        type.TypeKind == TypeKind.Class
        && Words.Split(type.Name) is [_, _, ..] words
        && Nouns.Permissions.Ends(words)
        && PublicMembers(type).Any(member => member.Name.Equals(words[0] + "Id", StringComparison.OrdinalIgnoreCase))
        && !PublicMembers(type)
            .Select(member => Words.Split(member.Name))
            .Any(member => Nouns.Users.Overlaps(member) || RoleHolders.Overlaps(member));

    // A RoleMap that tells an ORM how roles are stored is not one of them.
    private static bool IsSchema(ITypeSymbol type) =>
        type.BaseType?.Name is "EntityTypeConfiguration" or "ClassMap" or "ClassMapping";

    private static bool HasShapeOfUser(ITypeSymbol type, List<string> members, Subject subject)
    {
        var name = StorageSuffixes.TrimEnd(Words.Split(type.Name));
        var passwords = members.Where(member => Nouns.SubjectOf(member) == Subject.Password).ToList();
        var hasHash = passwords.Any(member => member.IndexOf("hash", StringComparison.OrdinalIgnoreCase) >= 0);
        var hasRank = PublicMembers(type)
            .Any(member =>
                Nouns.IsAdministratorFlag(Words.Split(member.Name)) || IsRank((member as IPropertySymbol)?.Type)
            );
        var belongsToUser = members.Any(member => member.EndsWith("UserId", StringComparison.Ordinal));
        if (members.Contains("Url") || (subject == Subject.Password && Lockable.Ends(name)))
        {
            return false;
        }

        return (belongsToUser && subject == Subject.Role)
            || (
                Nouns.People.Ends(name)
                && (hasHash || hasRank || (passwords.Count > 0 && (belongsToUser || members.Contains("Id"))))
            )
            || (members.Any(Logins.Contains) && (hasHash || members.Contains("Id")))
            || (members.Contains("Id") && (hasHash || members.Contains("IsAdmin")));
    }

    private static bool IsMapped(ITypeSymbol type) =>
        type.GetAttributes().Any(attribute => attribute.AttributeClass?.Name.Contains("Table") == true)
        || type.BaseType.SelfAndBaseTypes().Any(parent => parent.Name.Contains("Entity"));

    private static IEnumerable<ISymbol> PublicMembers(ITypeSymbol type) =>
        type.SelfAndBaseTypes()
            .SelectMany(candidate => candidate.GetMembers())
            .Where(member =>
                member is IPropertySymbol or IFieldSymbol
                && member is { DeclaredAccessibility: Accessibility.Public, IsStatic: false }
            );
}
