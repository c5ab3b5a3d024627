using AuditGen.Shared.Text;

namespace AuditGen.Shared.Vocabulary;

/// <summary>What the name of a type, a table or a variable says that it is.</summary>
internal static class TypeNames
{
    public static readonly WordSet StorageSuffixes = new(
        "entity record row document doc base aggregate state table poco dao db"
    );
    public static readonly WordSet VagueSuffixes = new("model info data detail item entry object");
    public static readonly WordSet RoleHolders = new("role group team");

    /// <summary>What users belong to, so that a <c>ProjectUser</c> is a link and no account.</summary>
    public static readonly WordSet Places = new(
        "organization organisation org project workspace room channel course realm"
    );

    /// <summary>What is said of a user that is only passing through, or of an account that is no user's.</summary>
    private static readonly WordSet Passing = new(
        "current logged authenticated signed anonymous claims windows generic view display cached session "
            + "email bank storage"
    );
    private static readonly WordSet PasswordHolders = new("password credential login");
    private static readonly WordSet Stores = new(
        "db database repository repo store dao table session uow work connection set mongo"
    );
    private static readonly WordSet StoreFillers = new(
        "i app application data access record document async generic base context unit of ef sql sqlite npgsql my lite"
    );
    private static readonly WordSet NotStores = new("cache http");
    private static readonly WordSet Parts = new("assistant actor producer composer");

    /// <summary>The name without the words that say only how it is stored: <c>UserEntity</c> gives user.</summary>
    public static ImmutableArray<string> NounOf(string name) => StorageSuffixes.TrimEnd(Words.Split(name));

    public static Holder HolderOf(string name, Subject subject)
    {
        var words = NounOf(name);
        var noun = VagueSuffixes.TrimEnd(words);
        if (IsLookalike(noun))
        {
            return Holder.Lookalike;
        }

        if (!Holds(noun, subject))
        {
            return Holder.Unknown;
        }

        return noun.Length < words.Length ? Holder.IfSaved : Holder.Stored;
    }

    /// <summary>
    /// Whether an enum with these members ranks users, as one with an <c>Admin</c> or <c>Owner</c> does.
    /// </summary>
    public static bool AreRanks(IEnumerable<string> members) => members.Select(Words.Split).Any(Nouns.IsTopRank);

    /// <summary>Whether an enum with these members lists the parts that someone plays in a chat or a film.</summary>
    public static bool AreParts(IReadOnlyList<string> members) =>
        !AreRanks(members) && members.Any(member => Parts.Contains(member.ToLowerInvariant()));

    /// <summary>
    /// Whether an object that goes by these names keeps what it is given: a context, a table, a repository.
    /// </summary>
    public static bool IsStore(IEnumerable<string> names)
    {
        var words = names.Select(Words.Split).ToList();
        return !words.Any(name => NotStores.Overlaps(name))
            && words.Any(name =>
                Stores.Overlaps(name) || name is ["context"] or [.., "data", "access"] or [.., "lite", "collection"]
            );
    }

    /// <summary>
    /// Whether a store of this name holds such rows: it is named for them, or for nothing in particular.
    /// </summary>
    public static bool IsStoreOf(string store, string row)
    {
        var topic = Words.Split(store).Where(word => !Stores.Contains(word) && !StoreFillers.Contains(word)).ToList();
        return topic.Count == 0
            || Words.Split(row).Contains(topic[topic.Count - 1].TrimEnd('s'))
            || Nouns.Users.Contains(topic[topic.Count - 1]);
    }

    private static bool IsLookalike(ImmutableArray<string> noun)
    {
        var isPassingUser = Passing.Overlaps(noun) && Nouns.Users.Ends(noun);
        var isOfOtherDomain = Nouns.OtherDomains.Overlaps(noun) && noun is not ["chat", "user"];
        return Nouns.Carriers.Ends(noun) || isPassingUser || isOfOtherDomain;
    }

    private static bool Holds(ImmutableArray<string> noun, Subject subject)
    {
        if (Nouns.Users.Ends(noun) || noun is [.., "user", "profile"])
        {
            return true;
        }

        return subject == Subject.Role
            ? RoleHolders.Ends(noun) || Nouns.IsRoleOrLink(noun)
            : PasswordHolders.Ends(noun) && Nouns.Users.Overlaps(noun);
    }
}
