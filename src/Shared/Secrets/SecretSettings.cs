using AuditGen.Shared.Settings;

namespace AuditGen.Shared.Secrets;

/// <summary>The <c>.editorconfig</c> keys that change which names are secrets.</summary>
internal static class SecretSettings
{
    public static ListSetting Words { get; } = Phrases("auditgen.secret_words");

    public static ListSetting ExcludedWords { get; } = Phrases("auditgen.not_secret_words");

    private static ListSetting Phrases(string key) =>
        new(key, "a word or a run of words, such as 'iban' or 'card number'", entry =>
            char.IsLetter(entry.TrimStart('_').FirstOrDefault()) && entry.All(IsPartOfPhrase)
        );

    private static bool IsPartOfPhrase(char character) =>
        char.IsLetterOrDigit(character) || character is ' ' or '\t' or '_' or '-';
}
