using System.Text.Json.Nodes;

namespace AuditGen.AspNetCore.Tests.Support;

public sealed class Record(JsonObject json)
{
    public string Type => this["event_type"]!;

    /// <summary>A list comes joined with commas.</summary>
    public string? this[string name] =>
        json[name] is JsonArray items ? string.Join(',', items) : json[name]?.ToString();

    /// <summary>Each change as its values in the record's order, such as <c>role ADDED alice Admin</c>.</summary>
    public string[] Changes =>
        [
            .. (json["changes"]?.AsArray() ?? []).Select(change =>
                string.Join(' ', change!.AsObject().Select(member => member.Value))
            ),
        ];

    /// <summary>
    /// The type and whichever of those values the record has, for comparing whole trails at a glance.
    /// </summary>
    public string Show(params string[] names) =>
        string.Join(' ', names.Select(name => this[name]).Prepend(Type).Where(value => !string.IsNullOrEmpty(value)));
}
