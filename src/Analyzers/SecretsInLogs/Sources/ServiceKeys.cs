using AuditGen.Shared.Secrets;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Analyzers.SecretsInLogs.Sources;

/// <summary>
/// Keys that are secrets only as settings: a <c>MailgunKey</c>, whose kind no list can know, where it stands beside
/// other credentials, and a <c>DigestKey</c>, which elsewhere is as often what something is looked up by.
/// </summary>
internal static class ServiceKeys
{
    public static bool Contains(ISymbol symbol, SecretNames names)
    {
        if (!IsKeySetting(symbol))
        {
            return false;
        }

        var settings = symbol.ContainingType;
        if (IsOfKeyedHash(symbol.Name))
        {
            return !SpeaksOfStore(settings.Name) && !settings.MemberNames.Contains("TableName");
        }

        return IsOfService(symbol.Name) && settings.MemberNames.Any(name => names.Of(name) == Secrecy.Certain);
    }

    public static bool IsKeyName(string name) => EndsInKey(name) && (IsOfKeyedHash(name) || IsOfService(name));

    private static bool EndsInKey(string name) => name.EndsWith("Key", StringComparison.Ordinal);

    private static bool IsKeySetting(ISymbol symbol) =>
        symbol is IPropertySymbol { IsStatic: false, Type.SpecialType: SpecialType.System_String }
        && EndsInKey(symbol.Name)
        && Words.Split(symbol.ContainingType.Name) is [.., var last]
        && SecretSourceWords.Settings.Contains(last);

    private static bool IsOfKeyedHash(string name) =>
        Words.Split(name) is [.., var kind, "key"] && SecretKeyWords.KeyedHashes.Contains(kind) && !SpeaksOfStore(name);

    private static bool SpeaksOfStore(string name) => Words.Split(name).Any(SecretKeyWords.HashedStores.Contains);

    private static bool IsOfService(string name) =>
        Words.Split(name) is [_, .., "key"] words
        && !words.Any(SecretKeyWords.LookupKeys.Contains)
        && !words.Any(SecretWords.Scrambled.Contains);
}
