using System.Text.Json;
using System.Text.Json.Nodes;
using AuditGen.Cli.Search.Formats;
using AuditGen.Cli.Trail;
using AuditGen.Records;

namespace AuditGen.Cli.Search.Siem;

/// <summary>
/// An event being built from a record. It knows which members have no place yet, so that none is lost.
/// </summary>
internal sealed class Mapping(TrailRecord record)
{
    private readonly HashSet<string> _placed = [Envelope.Timestamp, Envelope.ChainStart];

    public JsonObject Event { get; } = [];

    /// <summary>Of members with the same name, the last, as everywhere.</summary>
    public IEnumerable<(string Name, JsonElement Value)> Unplaced =>
        record
            .Json.EnumerateObject()
            .Select(member => member.Name)
            .Distinct()
            .Except(_placed)
            .Select(name => (name, record.Json.Member(name)));

    /// <summary>Sets a value at a path such as <c>actor.user.uid</c>. A null sets nothing.</summary>
    public void Set(string path, JsonNode? value)
    {
        if (value is null)
        {
            return;
        }

        var steps = path.Split('.');
        var parent = steps[..^1].Aggregate(Event, (node, step) => (JsonObject)(node[step] ??= new JsonObject()));
        parent[steps[^1]] = value;
    }

    public void SetList(string path, IEnumerable<string?> values)
    {
        JsonNode?[] items = [.. values.OfType<string>().Distinct().Select(value => JsonValue.Create(value))];
        Set(path, items.Length == 0 ? null : new JsonArray(items));
    }

    /// <summary>Moves a member that has one value. Returns whether it did.</summary>
    public bool Move(string member, string path) => Move(member, path, text => text);

    /// <summary>A value that the conversion turns to null does not fit the path, and stays unplaced.</summary>
    public bool Move(string member, string path, Func<string, JsonNode?> convert)
    {
        var value = record.Json.Member(member);
        var isSingle = value.ValueKind is JsonValueKind.String or JsonValueKind.Number;
        if (!isSingle || convert(value.AsText()!) is not { } converted)
        {
            return false;
        }

        Set(path, converted);
        _placed.Add(member);
        return true;
    }

    public bool MoveFirst(IEnumerable<string> members, string path) => members.Any(member => Move(member, path));

    public void MoveNumber(string member, string path) =>
        Move(member, path, text => long.TryParse(text, provider: null, out var number) ? number : null);

    public void MoveAddress(string path) =>
        Move(Envelope.IpAddress, path, text => Addresses.TryParse(text)?.ToString());

    /// <summary>The line that a SIEM shows in its list of events.</summary>
    public string Message()
    {
        string?[] parts =
        [
            Story.What(record),
            Story.Who(record) is var who and not Story.Unknown ? $"by {who}" : null,
            Story.Whom(record) is var whom and not Story.Unknown ? $"for {whom}" : null,
            Story.Trouble(record),
        ];
        return string.Join("; ", Story.Changes(record).Prepend(string.Join(' ', parts.OfType<string>())));
    }
}
