using System.Text.Json;
using System.Text.Unicode;
using AuditGen.Cli.Shell;
using AuditGen.Records;

namespace AuditGen.Cli.Trail;

/// <summary>
/// A line that is a record: a JSON object with a timestamp and an event type. It lives no longer than the line.
/// </summary>
internal sealed class TrailRecord : IDisposable
{
    private readonly JsonDocument _document;

    private TrailRecord(JsonDocument document, DateTime timestamp, string eventType)
    {
        _document = document;
        Timestamp = timestamp;
        EventType = eventType;
    }

    public DateTime Timestamp { get; }

    public string EventType { get; }

    public JsonElement Json => _document.RootElement;

    public bool IsFailure => this[Envelope.Outcome] == Envelope.Failure;

    public IEnumerable<Change> Changes =>
        Json.Member(Envelope.Changes) is { ValueKind: JsonValueKind.Array } entries
            ? entries.EnumerateArray().Where(entry => entry.ValueKind == JsonValueKind.Object).Select(Change.Of)
            : [];

    /// <summary>
    /// The record itself says that it could not tell its outcome, as when a commit was never confirmed.
    /// </summary>
    public bool IsInDoubt => Json.Member(Envelope.Unread).AsTexts().Contains(Envelope.Outcome);

    public string? KnownOutcome =>
        this[Envelope.Outcome] is var outcome and (Envelope.Success or Envelope.Failure) && !IsInDoubt ? outcome : null;

    /// <summary>Of all the users whom the record is about.</summary>
    public IEnumerable<string> UserIds =>
        ValuesOf(Names.UserIds).Concat(Changes.Select(change => change.UserId).OfType<string>());

    /// <summary>Their user names and e-mail addresses, old and new.</summary>
    public IEnumerable<string> UserNames =>
        ValuesOf(Names.UserNames).Concat(Changes.SelectMany(change => change.UserNames));

    /// <summary>The member that says best whom the record is about.</summary>
    public string? WhomMember => Names.UserIds.Concat(Names.UserNames).FirstOrDefault(name => this[name] is not null);

    public string? this[string name] => Json.TextOf(name);

    /// <summary>Null for any other line. Reading a record's values never throws.</summary>
    public static TrailRecord? TryParse(ReadOnlyMemory<byte> line)
    {
        // A failed parse costs an exception, and a foreign file has one on every line.
        var isBraced = line.Span.Trim(" \t"u8) is [(byte)'{', .., (byte)'}'];
        if (!isBraced || !Utf8.IsValid(line.Span) || TryParseJson(line) is not { } document)
        {
            return null;
        }

        var eventType = document.RootElement.Member(Envelope.EventType);
        if (eventType.ValueKind == JsonValueKind.String && TimestampOf(document.RootElement) is { } timestamp)
        {
            return new TrailRecord(document, timestamp, eventType.GetString()!);
        }

        document.Dispose();
        return null;
    }

    public void Dispose() => _document.Dispose();

    private static DateTime? TimestampOf(JsonElement record)
    {
        var member = record.Member(Envelope.Timestamp);
        if (member.ValueKind != JsonValueKind.String)
        {
            return null;
        }

        // Any other form is from a tool that has written the record again.
        return member.TryGetDateTime(out var time) && time.Kind == DateTimeKind.Utc
            ? time
            : Times.Instant(member.GetString()!);
    }

    private static JsonDocument? TryParseJson(ReadOnlyMemory<byte> line)
    {
        try
        {
            if (line.Span.IndexOf("\\u"u8) >= 0)
            {
                ReadEscapedTexts(line.Span);
            }

            return JsonDocument.Parse(line);
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException)
        {
            return null;
        }
    }

    /// <summary>Half a surrogate pair parses, and throws only when it is read.</summary>
    private static void ReadEscapedTexts(ReadOnlySpan<byte> line)
    {
        var reader = new Utf8JsonReader(line);
        while (reader.Read())
        {
            if (reader.ValueIsEscaped)
            {
                _ = reader.GetString();
            }
        }
    }

    private IEnumerable<string> ValuesOf(string[] members) => members.SelectMany(name => Json.Member(name).AsTexts());
}
