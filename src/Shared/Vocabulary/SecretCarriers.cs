using static AuditGen.Shared.Vocabulary.SecretWords;

namespace AuditGen.Shared.Vocabulary;

/// <summary>The names of the library types and members that a secret passes through.</summary>
internal static class SecretCarriers
{
    /// <summary>The method behind a record's <c>with</c>.</summary>
    public const string RecordClone = "<Clone>$";

    /// <summary>Types whose objects hold, and show, what they were made from.</summary>
    public static readonly HashSet<string> Holders = Set(
        """
        Uri UriBuilder QueryString PathString StringBuilder StringWriter FormattableString StringValues StringSegment
        BinaryData KeyValuePair ProcessStartInfo HttpRequestMessage AuthenticationHeaderValue Claim Cookie TagList
        RouteValueDictionary ActivityEvent XElement XAttribute XDocument LogEventInfo Url SentryEvent SentryMessage
        Breadcrumb BlobUriBuilder JProperty
        """
    );

    /// <summary>Holders whose <c>Add</c> makes a new object.</summary>
    public static readonly HashSet<string> ImmutableHolders = Set("QueryString PathString");

    /// <summary>Types that hold text for a request, and do not print it.</summary>
    public static readonly HashSet<string> HttpBodies = Set("StringContent FormUrlEncodedContent");

    /// <summary>Types whose methods send a request.</summary>
    public static readonly HashSet<string> HttpClients = Set("HttpClient HttpClientJsonExtensions");

    /// <summary>Types that parse text and print it again.</summary>
    public static readonly HashSet<string> Documents = Set("JObject JToken JsonNode JsonObject");

    /// <summary>Methods that take the query of an address apart.</summary>
    public static readonly HashSet<string> QueryParsers = Set("ParseQuery ParseNullableQuery ParseQueryString");

    /// <summary>Types whose methods make their result of their operands.</summary>
    public static readonly HashSet<string> Converters = Set(
        """
        String Byte Convert BitConverter Encoding Path MemoryExtensions Enumerable Array Task ValueTask Nullable
        FormattableStringFactory Tuple ValueTuple QueryHelpers UriHelper WebEncoders Base64Url Base64UrlEncoder
        Base64UrlTextEncoder TextInfo Guid QueryBuilder StringLocalizerExtensions GeneratedExtensions
        """
    );

    /// <summary>Methods of any type that do.</summary>
    public static readonly HashSet<string> PassingMethods = Set(
        $"GetEnumerator GetAsyncEnumerator GetAwaiter GetResult ConfigureAwait GetBaseException ToArray ToList "
            + $"{RecordClone}"
    );

    /// <summary>Words in the name of a method that does.</summary>
    public static readonly HashSet<string> PassingVerbs = Set(
        "encode decode escape unescape trim join concat quote unprotect decrypt base64 hex"
    );

    /// <summary>Methods that are no step worth naming in a message.</summary>
    public static readonly HashSet<string> Plumbing = Set($"ConfigureAwait GetAwaiter GetResult {RecordClone}");

    /// <summary>How the methods start that serialize.</summary>
    public static readonly string[] SerializerPrefixes = [.. Set("Serialize ToJson AsJson ToYaml ToXml")];

    /// <summary>How the methods start that put something into a collection or a builder.</summary>
    public static readonly string[] WriterPrefixes =
    [
        .. Set("Append Add TryAdd Insert Push Enqueue Set Write Replace UnionWith"),
    ];

    /// <summary>Methods that return what their delegate does.</summary>
    public static readonly HashSet<string> Projections = Set(
        "Select SelectMany ConvertAll Run StartNew GetOrAdd GetOrCreate GetOrCreateAsync Zip"
    );

    /// <summary>Methods of a collection that return the element under a key.</summary>
    public static readonly HashSet<string> KeyedLookups = Set(
        "GetValueOrDefault ElementAt ElementAtOrDefault Get GetValues"
    );

    /// <summary>Methods of a collection that return any one element.</summary>
    public static readonly HashSet<string> ElementPickers = Set(
        "First FirstOrDefault Last LastOrDefault Single SingleOrDefault Find Peek Pop Dequeue"
    );

    /// <summary>Members that give what a collection, a task or a nullable holds.</summary>
    public static readonly HashSet<string> ContentMembers = Set("Value Values Result Span");

    /// <summary>Methods that give the value of a JSON node or a section.</summary>
    public static readonly HashSet<string> ValueGetters = Set("GetString GetRawText GetValue Get Value");

    /// <summary>
    /// What a URL, an exception, a header or a command line gives its content away through, unlike a host or a stack
    /// trace.
    /// </summary>
    public static readonly HashSet<string> RevealingMembers = Set(
        """
        Value Message InnerException InnerExceptions Query AbsoluteUri OriginalString PathAndQuery UserInfo Uri
        RequestUri Parameter Arguments ArgumentList StartInfo RootElement
        """
    );

    /// <summary>Methods that leave the query or the user out of an address.</summary>
    public static readonly HashSet<string> AddressTrimmers = Set("GetLeftPart GetComponents");

    /// <summary>Methods that cut text by a start and a length.</summary>
    public static readonly HashSet<string> Slicers = Set("Substring Slice AsSpan");

    /// <summary>Methods that cut text to a length.</summary>
    public static readonly HashSet<string> Shorteners = Set("Take TakeLast Remove Left Right Truncate");

    /// <summary>Words in the name of an application's own method that does.</summary>
    public static readonly HashSet<string> Cutting = Set(
        """
        substring truncate shorten short cut clip left right first last prefix suffix preview abbreviate ellipsis limit
        """
    );

    /// <summary>
    /// Words in the name of that method or its number which say that the number is not what it keeps.
    /// </summary>
    public static readonly HashSet<string> NotKeeping = Set(
        "start index offset from position skip pad trim remove strip drop"
    );

    public static readonly HashSet<string> EmptinessTests = Set("IsNullOrEmpty IsNullOrWhiteSpace");

    /// <summary>Words of a test that cannot tell a secret entry from another.</summary>
    public static readonly HashSet<string> BlindTests = [.. EmptinessTests, .. Set("null IsEnabled Add")];

    /// <summary>Generic types that hold one value, or one at a time.</summary>
    public static readonly HashSet<string> Containers = Set(
        """
        Nullable Task ValueTask Lazy Span ReadOnlySpan Memory ReadOnlyMemory IEnumerable IAsyncEnumerable
        ConfiguredTaskAwaitable ConfiguredValueTaskAwaitable
        """
    );

    /// <summary>Containers whose <c>ToString</c> shows their content.</summary>
    public static readonly HashSet<string> PrintedContainers = Set("Span ReadOnlySpan Memory ReadOnlyMemory Lazy");

    /// <summary>Types other than <c>string</c> that are text or bytes.</summary>
    public static readonly HashSet<string> TextTypes = Set(
        "StringBuilder StringSegment AuthenticationHeaderValue BinaryData"
    );

    /// <summary>Types, beside numbers, flags and enums, whose values can only be facts about a secret.</summary>
    public static readonly HashSet<string> FactTypes = Set(
        "DateTimeOffset TimeSpan DateOnly TimeOnly CancellationToken Type"
    );

    /// <summary>Attributes that keep a member from a serializer.</summary>
    public static readonly HashSet<string> NotSerialized = Set(
        "JsonIgnoreAttribute IgnoreDataMemberAttribute XmlIgnoreAttribute"
    );

    /// <summary>Attributes that keep a member from a logger that destructures.</summary>
    public static readonly HashSet<string> NotDestructured = Set(
        "NotLoggedAttribute LogMaskedAttribute LogReplacedAttribute LogPropertyIgnoreAttribute"
    );

    /// <summary>Types whose methods make an address of the values of an object or a dictionary.</summary>
    public static readonly HashSet<string> UrlBuilders = Set(
        """
        IUrlHelper UrlHelperExtensions LinkGenerator ControllerLinkGeneratorExtensions PageLinkGeneratorExtensions
        LinkGeneratorEndpointNameAddressExtensions LinkGeneratorRouteValuesAddressExtensions NavigationManager
        NavigationManagerExtensions
        """
    );

    /// <summary>How the types end that hold a message for someone.</summary>
    public static readonly string[] EnvelopeSuffixes = [.. Set("Message Email Mail Sms Notification Content")];

    /// <summary>Members that make a type an HTTP request.</summary>
    public static readonly HashSet<string> RequestParts = Set("Url Uri RequestUri BaseUrl Resource Path");

    /// <summary>Queries whose result has every entry that they were given.</summary>
    public static readonly HashSet<string> WholeQueries = Set(
        """
        Select SelectMany Cast OfType AsEnumerable OrderBy OrderByDescending ThenBy Concat Union ToDictionary ToList
        ToArray ToImmutableDictionary
        """
    );

    /// <summary>Methods that use every entry, and give no collection.</summary>
    public static readonly HashSet<string> WholeConsumers = Set("ToString ToJson Aggregate ForEach");

    /// <summary>How the methods start that pick entries.</summary>
    public static readonly string[] FilterPrefixes =
    [
        .. Set("Where Except TryGet GetValueOr Contains First Single Remove"),
    ];

    /// <summary>Words that show a loop to pick members by more than the names that it spells out.</summary>
    public static readonly HashSet<string> HiddenFilters = Set(
        "attribute attributes defined regex sensitive secret secrets hidden ignored excluded"
    );

    /// <summary>
    /// Static types of the framework that make text of their arguments, for where only syntax is read.
    /// </summary>
    public static readonly HashSet<string> StaticConverters = Set(
        """
        string String Convert BitConverter UTF8 ASCII Unicode Path Uri WebUtility HttpUtility QueryHelpers WebEncoders
        FormattableString HtmlEncoder UrlEncoder Base64UrlEncoder
        """
    );

    /// <summary>How those of their methods start that give only a fact.</summary>
    public static readonly string[] FactPrefixes =
    [
        .. Set("Is Try Equals Compare Has Exists ToInt ToBool ToDate GetExtension GetByteCount"),
    ];

    /// <summary>Methods of text that keep all of it.</summary>
    public static readonly HashSet<string> TextMethods = Set(
        """
        ToString Trim TrimStart TrimEnd ToLower ToUpper ToLowerInvariant ToUpperInvariant PadLeft PadRight Normalize
        ReplaceLineEndings ToArray ToList Append AppendLine AppendFormat ConfigureAwait
        """
    );

    /// <summary>Static members that give an instance of their own type.</summary>
    public static readonly HashSet<string> SharedInstances = Set("Instance Current Default Shared");
}
