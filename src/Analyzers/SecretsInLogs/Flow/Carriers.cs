using AuditGen.Shared;
using AuditGen.Shared.Secrets;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Analyzers.SecretsInLogs.Flow;

/// <summary>
/// Knows the library code that passes on what it is given. It is an allow-list: what a client returns for a password is
/// not the password.
/// </summary>
internal static class Carriers
{
    private static readonly HashSet<string> Holders = SecretWords.Set(
        """
        Uri UriBuilder QueryString PathString StringBuilder StringWriter FormattableString StringValues StringSegment BinaryData KeyValuePair
        ProcessStartInfo HttpRequestMessage AuthenticationHeaderValue Claim Cookie ActivityEvent XElement XAttribute XDocument LogEventInfo
        """
    );

    private static readonly HashSet<string> Converters = SecretWords.Set(
        """
        String Byte Convert BitConverter Encoding Path MemoryExtensions Enumerable Array Task ValueTask Nullable FormattableStringFactory Tuple ValueTuple
        QueryHelpers UriHelper WebEncoders Base64Url Base64UrlEncoder Base64UrlTextEncoder TextInfo Guid QueryBuilder StringLocalizerExtensions
        """
    );

    private static readonly HashSet<string> Verbs = SecretWords.Set(
        "encode decode escape unescape trim join concat quote unprotect decrypt base64 hex"
    );

    private static readonly string[] Writers =
    [
        "Append",
        "Add",
        "TryAdd",
        "Insert",
        "Push",
        "Enqueue",
        "Set",
        "Write",
        "Replace",
        "UnionWith",
    ];

    /// <summary>Whether an object of the type holds, and shows, what it was made from.</summary>
    public static bool IsCarrier(ITypeSymbol type) =>
        Holders.Contains(type.Name)
        || type.Name.EndsWith("InterpolatedStringHandler", StringComparison.Ordinal)
        || IsException(type);

    public static bool IsException(ITypeSymbol? type) =>
        type.SelfAndBaseTypes().Any(candidate => candidate.Is("System", "Exception"));

    /// <summary>Whether the type's indexer fills a translated text with its further arguments.</summary>
    public static bool IsLocalizer(ITypeSymbol? type) =>
        type?.Name.EndsWith("Localizer", StringComparison.Ordinal) ?? false;

    public static bool IsCollection(ITypeSymbol? type) =>
        type is { SpecialType: not SpecialType.System_String }
        && (
            type.Element() is not null
            || type.AllInterfaces.Any(contract => contract.SpecialType == SpecialType.System_Collections_IEnumerable)
        );

    /// <summary>Whether the method's result is made of its operands.</summary>
    public static bool PassesOn(IMethodSymbol method) =>
        method
            .ContainingType.SelfAndBaseTypes()
            .Any(type => Converters.Contains(type.Name) || Holders.Contains(type.Name))
        || method.ContainingType.Name.EndsWith("InterpolatedStringHandler", StringComparison.Ordinal)
        || (
            method.ContainingType.RootNamespace() == "System"
            && method.ContainingNamespace.ToDisplayString().StartsWith("System.Collections", StringComparison.Ordinal)
        )
        || PassesOn(method.Name);

    public static bool PassesOn(string name) =>
        name
            is "GetEnumerator"
                or "GetAsyncEnumerator"
                or "GetAwaiter"
                or "GetResult"
                or "ConfigureAwait"
                or "GetBaseException"
                or "ToArray"
                or "ToList"
                or "<Clone>$"
        || Words.Split(name).Any(Verbs.Contains);

    /// <summary>Whether the method keeps its arguments in the object it is called on.</summary>
    public static bool Stores(IMethodSymbol method, ITypeSymbol? subject) =>
        subject is not null
        && IsWriter(method)
        && method.ContainingType.Name != "Enumerable"
        && !subject.Name.StartsWith("Immutable", StringComparison.Ordinal)
        && (IsCollection(subject) || (IsCarrier(subject) && subject.Name is not ("QueryString" or "PathString")));

    /// <summary>A quick guess at whether the method prints an object, or keeps it where it may be printed later.</summary>
    public static bool MayKeep(IMethodSymbol method) =>
        method.Name is "Create" or WellKnownMemberNames.InstanceConstructorName
        || IsSerializer(method)
        || IsWriter(method)
        || method.Name.StartsWith("Format", StringComparison.Ordinal);

    public static bool IsSerializer(IMethodSymbol method) =>
        method.Name.StartsWith("Serialize", StringComparison.Ordinal)
        || method.Name is "ToJson" or "ToJsonString" or "ToYaml" or "ToXml"
        || (method.Name == "FromObject" && method.ContainingType.RootNamespace() == "Newtonsoft");

    /// <summary>Whether a value of the type can give away text that it was derived from, unlike a length or a comparison.</summary>
    public static bool CanHoldSecret(ITypeSymbol? type) =>
        type is null
        || type.HoldsText()
        || (type.Content() is var content && !content.IsFact() && content.SpecialType != SpecialType.System_Char);

    /// <summary>The same for the elements that a loop takes in turn. One byte gives nothing away, but keys are printed byte by byte.</summary>
    public static bool CanHoldSecretInTurn(ITypeSymbol? element) =>
        CanHoldSecret(element) || element!.SpecialType == SpecialType.System_Byte;

    private static bool IsWriter(IMethodSymbol method) =>
        Array.Exists(Writers, prefix => method.Name.StartsWith(prefix, StringComparison.Ordinal));
}
