using AuditGen.Shared.Secrets;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Analyzers.SecretsInLogs.Sources;

/// <summary>
/// A setting such as <c>MailgunKey</c>, whose kind no list can know, where it stands beside other credentials.
/// </summary>
internal static class ServiceKeys
{
    public static bool Contains(ISymbol symbol, SecretNames names)
    {
        if (
            symbol is not IPropertySymbol { IsStatic: false, Type.SpecialType: SpecialType.System_String }
            || !IsKeyName(symbol.Name)
        )
        {
            return false;
        }

        var isSetting =
            Words.Split(symbol.ContainingType.Name) is [.., var last] && SecretSourceWords.Settings.Contains(last);
        return isSetting && symbol.ContainingType.MemberNames.Any(name => names.Of(name) == Secrecy.Certain);
    }

    public static bool IsKeyName(string name) =>
        name.EndsWith("Key", StringComparison.Ordinal)
        && Words.Split(name) is [_, .., "key"] words
        && !words.Any(SecretKeyWords.LookupKeys.Contains)
        && !words.Any(SecretWords.Scrambled.Contains);
}
