using static AuditGen.Shared.Vocabulary.SecretWords;

namespace AuditGen.Shared.Vocabulary;

/// <summary>
/// The words by which a value that is read by a key, from settings, headers or any dictionary, is judged.
/// </summary>
internal static class SecretKeyWords
{
    /// <summary>How the methods start that read by a key.</summary>
    public static readonly string[] ReaderPrefixes = ["Get", "TryGet", "Find", "Read", "Value"];

    /// <summary>Types other than text that such a read may give.</summary>
    public static readonly HashSet<string> EntryTypes = Set(
        "IConfigurationSection Claim JsonElement JsonNode JToken Cookie"
    );

    /// <summary>Parts of the name of a store whose keys stand for messages.</summary>
    public static readonly string[] Translations = ["Locali", "Resource", "Translat"];

    /// <summary>Stores of settings, beside <c>IConfiguration</c>.</summary>
    public static readonly HashSet<string> SettingStores = Set("Environment ConfigurationManager");

    public static readonly HashSet<string> SectionReaders = Set("GetSection GetRequiredSection");

    /// <summary>Sections in which every setting is a secret.</summary>
    public static readonly HashSet<string> SecretSections = Set("connectionstrings secrets apikeys passwords");

    /// <summary>In settings a bare "key" is a credential, as in "Stripe:Key", unless it is one of these.</summary>
    public static readonly HashSet<string> LookupKeys = Set(
        """
        cache partition row routing sort public publishable site primary foreign lookup object redis config setting
        settings registry resource project instrumentation hot section claim item storage header name id
        entity group message queue topic property language theme blob file
        """
    );

    /// <summary>What makes a "key" in settings the one that messages are authenticated with.</summary>
    public static readonly HashSet<string> KeyedHashes = Set("digest hash hashing mac checksum");

    /// <summary>Words that make such a key the name of an entry after all, as a Redis hash has one.</summary>
    public static readonly HashSet<string> HashedStores = Set(
        "redis dynamo dynamodb cache caching table index partition shard sharding routing consistent storage public"
    );

    /// <summary>Words in the name of a cookie that signs someone in.</summary>
    public static readonly HashSet<string> SignInCookies = Set(
        "auth authentication identity session sid cookies login remember aspxauth"
    );

    /// <summary>First words of a name that, without a type to go by, is more likely a flag.</summary>
    public static readonly HashSet<string> FlagVerbs = Set(
        "use require requires enable allow show hide change remember save send include validate force should can"
    );
}
