using System.Text.Json;

namespace AuditGen.Cli.Trail;

/// <summary>
/// Reads values of any type as text: an id may be a number, and a foreign writer may put anything anywhere.
/// </summary>
internal static class JsonValues
{
    /// <summary>Null for null. A list or an object comes as JSON.</summary>
    public static string? AsText(this JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Undefined or JsonValueKind.Null => null,
            JsonValueKind.String => value.GetString(),
            _ => value.GetRawText(),
        };

    /// <summary>A list's items, or the value alone.</summary>
    public static IEnumerable<string> AsTexts(this JsonElement value)
    {
        IEnumerable<JsonElement> items =
            value.ValueKind == JsonValueKind.Array ? value.EnumerateArray() : new[] { value };
        return items.Select(AsText).OfType<string>();
    }

    public static JsonElement Member(this JsonElement value, string name) =>
        value.ValueKind == JsonValueKind.Object && value.TryGetProperty(name, out var member) ? member : default;

    public static string? TextOf(this JsonElement value, string name) => value.Member(name).AsText();
}
