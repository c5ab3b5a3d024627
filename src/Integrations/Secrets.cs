using AuditGen.Shared.Secrets;

namespace AuditGen.Integrations;

/// <summary>Judges names as the compiler does, but without the words of an <c>.editorconfig</c>.</summary>
internal static class Secrets
{
    private const string StartOfWebToken = "eyJ";

    private static readonly SecretNames Names = new([], []);

    public static bool IsName(string name) => Names.Of(name) != Secrecy.None;

    public static bool IsClaim(string type, string? value)
    {
        // A type is often an address, of which only the end names the value.
        var end = type[(type.LastIndexOfAny(['/', ':']) + 1)..];
        var isWebToken = value?.StartsWith(StartOfWebToken, StringComparison.Ordinal) == true;
        return IsName(type) || IsName(end) || isWebToken;
    }
}
