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
    /// <summary>Whether an object of the type holds, and shows, what it was made from.</summary>
    public static bool IsCarrier(ITypeSymbol type) => IsHolder(type) || IsException(type);

    /// <summary>Whether a result of the type is text, or shows or hands on text that it was made from.</summary>
    public static bool CarriesText(ITypeSymbol type)
    {
        var content = type.Content();
        return content.SpecialType == SpecialType.None
            ? content.HoldsText() || IsCarrier(content) || IsTuple(content)
            : type.HoldsText();
    }

    public static bool IsDocument(ITypeSymbol? type) => SecretCarriers.Documents.Contains(type?.Name ?? "");

    public static bool IsTuple(ITypeSymbol type) => type.IsTupleType || type.Is("System", "Tuple");

    public static bool IsException(ITypeSymbol? type)
    {
        while (type is { SpecialType: SpecialType.None } && !type.Is("System", "Exception"))
        {
            type = type.BaseType;
        }

        return type is { SpecialType: SpecialType.None };
    }

    /// <summary>Whether the type's indexer fills a translated text with its further arguments.</summary>
    public static bool IsLocalizer(ITypeSymbol? type) =>
        type?.Name.EndsWith("Localizer", StringComparison.Ordinal) ?? false;

    public static bool IsCollection(ITypeSymbol? type)
    {
        if (type is null or { SpecialType: SpecialType.System_String })
        {
            return false;
        }

        return type.Element() is not null
            || type.AllInterfaces.Any(contract => contract.SpecialType == SpecialType.System_Collections_IEnumerable);
    }

    /// <summary>Whether the member gives what a collection, task or nullable holds.</summary>
    public static bool GivesContent(ITypeSymbol? owner, ISymbol member) =>
        SecretCarriers.ContentMembers.Contains(member.Name)
        && owner is { Name: not "IConfigurationSection" }
        && owner.Element() is not null;

    /// <summary>Blanking one of these is how the secret is taken out of an address.</summary>
    public static bool IsSecretPartOfAddress(ITypeSymbol owner, ISymbol member) =>
        owner.Name == "UriBuilder" && member.Name is "Query" or "Password";

    /// <summary>Whether the method's result is made of its operands.</summary>
    public static bool PassesOn(IMethodSymbol method)
    {
        var owner = method.ContainingType;
        if (owner.SelfAndBaseTypes().Any(type => SecretCarriers.Converters.Contains(type.Name) || IsHolder(type)))
        {
            return true;
        }

        return IsInCollectionsNamespace(owner) || IsPassingName(method.Name);
    }

    public static bool IsPassingName(string method) =>
        SecretCarriers.PassingMethods.Contains(method) || Words.Split(method).Any(SecretCarriers.PassingVerbs.Contains);

    /// <summary>Whether the method turns its operands into text, and does not keep them as objects.</summary>
    public static bool MakesText(IMethodSymbol method)
    {
        var owner = method.ContainingType;
        if (
            owner.SpecialType == SpecialType.System_String
            || method.ReturnType.SpecialType == SpecialType.System_String
        )
        {
            return true;
        }

        return IsCarrier(owner) && owner.Name != "KeyValuePair";
    }

    /// <summary>Whether the method keeps its arguments in the object it is called on.</summary>
    public static bool Stores(IMethodSymbol method, ITypeSymbol? subject)
    {
        if (subject is null || !IsWriter(method.Name) || method.ContainingType.Name == "Enumerable")
        {
            return false;
        }

        return !IsImmutable(subject) && (IsCollection(subject) || IsCarrier(subject));
    }

    /// <summary>
    /// A quick guess at whether the method prints an object, or keeps it where it may be printed later.
    /// </summary>
    public static bool MayKeep(IMethodSymbol method)
    {
        var makesObject = method.Name is "Create" or WellKnownMemberNames.InstanceConstructorName;
        var formats = method.Name.StartsWith("Format", StringComparison.Ordinal);
        return makesObject || formats || IsSerializer(method) || IsWriter(method.Name);
    }

    public static bool IsSerializer(IMethodSymbol method) =>
        IsSerializerName(method.Name)
        || (method.Name == "FromObject" && method.ContainingType.RootNamespace() == "Newtonsoft");

    public static bool IsSerializerName(string method) => method.StartsWithAny(SecretCarriers.SerializerPrefixes);

    /// <summary>Whether the method fills a template, which is in no code that could be read.</summary>
    public static bool RendersTemplate(IMethodSymbol method) =>
        method.Name.StartsWith("Render", StringComparison.Ordinal)
        && method.ReturnType.Content().SpecialType == SpecialType.System_String;

    public static bool IsWriter(string method) => method.StartsWithAny(SecretCarriers.WriterPrefixes);

    /// <summary>
    /// Whether a value of the type can give away text that it was derived from, unlike a length or a comparison.
    /// </summary>
    public static bool CanHoldSecret(ITypeSymbol? type)
    {
        if (type is null || type.HoldsText())
        {
            return true;
        }

        var content = type.Content();
        return !content.IsFact() && content.SpecialType != SpecialType.System_Char;
    }

    /// <summary>
    /// The same for the elements that a loop takes in turn. One byte gives nothing away, but keys are printed byte by
    /// byte.
    /// </summary>
    public static bool CanHoldSecretInTurn(ITypeSymbol? element) =>
        CanHoldSecret(element) || element!.SpecialType == SpecialType.System_Byte;

    private static bool IsHolder(ITypeSymbol type) =>
        SecretCarriers.Holders.Contains(type.Name)
        || type.Name.EndsWith("InterpolatedStringHandler", StringComparison.Ordinal);

    private static bool IsImmutable(ITypeSymbol type) =>
        type.Name.StartsWith("Immutable", StringComparison.Ordinal)
        || SecretCarriers.ImmutableHolders.Contains(type.Name);

    private static bool IsInCollectionsNamespace(ITypeSymbol type) =>
        type.ContainingNamespace.Is("System.Collections")
        || (type.ContainingNamespace?.ContainingNamespace).Is("System.Collections");
}
