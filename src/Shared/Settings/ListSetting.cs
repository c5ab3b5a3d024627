using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Shared.Settings;

/// <summary>An <c>.editorconfig</c> key whose value is a comma-separated list.</summary>
/// <param name="Key">The key, starting with <c>auditgen.</c>.</param>
/// <param name="Expected">What an entry looks like, to finish the sentence "Each entry must be …".</param>
/// <param name="IsValid">Whether a trimmed entry can be understood.</param>
internal sealed record ListSetting(string Key, string Expected, Func<string, bool> IsValid)
{
    private static readonly char[] Separators = [',', '|'];

    /// <summary>The entries that can be understood, trimmed.</summary>
    public IEnumerable<string> Read(AnalyzerConfigOptions options) => Entries(options).Where(IsValid);

    public IEnumerable<string> ReadInvalid(AnalyzerConfigOptions options) =>
        Entries(options).Where(entry => !IsValid(entry));

    private IEnumerable<string> Entries(AnalyzerConfigOptions options) =>
        options.TryGetValue(Key, out var value)
            ? value.Split(Separators).Select(entry => entry.Trim()).Where(entry => entry.Length > 0)
            : [];
}
