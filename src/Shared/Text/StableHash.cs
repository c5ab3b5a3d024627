using System.Globalization;

namespace AuditGen.Shared.Text;

internal static class StableHash
{
    /// <summary>Eight hex digits of FNV-1a, the same in every process and release.</summary>
    public static string Of(string text) =>
        text.Aggregate(2166136261u, (hash, character) => unchecked((hash ^ character) * 16777619u))
            .ToString("X8", CultureInfo.InvariantCulture);
}
