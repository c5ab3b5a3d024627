using AuditGen.Shared.Secrets;

namespace AuditGen.AspNetCore.Requests;

/// <summary>How a claim stands in a record.</summary>
internal static class ClaimText
{
    /// <summary>How every JSON web token begins.</summary>
    private const string TokenStart = "eyJ";

    private static readonly SecretNames Names = new([], []);

    /// <summary>Null for a claim that holds a secret.</summary>
    public static string? Of(string type, string value) => IsSecret(type, value) ? null : $"{type}={value}";

    private static bool IsSecret(string type, string value)
    {
        // A type is often an address, of which only the end names the value.
        var name = type[(type.LastIndexOfAny(['/', ':']) + 1)..];
        return Names.Of(type) != Secrecy.None
            || Names.Of(name) != Secrecy.None
            || value.StartsWith(TokenStart, StringComparison.Ordinal);
    }
}
