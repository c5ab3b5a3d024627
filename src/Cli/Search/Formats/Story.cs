using System.Text.Json;
using AuditGen.Cli.Shell;
using AuditGen.Cli.Trail;
using AuditGen.Records;

namespace AuditGen.Cli.Search.Formats;

/// <summary>Words a record for a person: who did what to whom, from what to what. Every text is printable.</summary>
internal static class Story
{
    public const string Unknown = "-";

    private static readonly HashSet<string> ToldElsewhere =
    [
        Envelope.Timestamp,
        Envelope.Level,
        Envelope.EventType,
        Envelope.Outcome,
        Envelope.Action,
        Envelope.Operation,
        Envelope.FailureReason,
        Envelope.TraceId,
        Envelope.ActorId,
        Envelope.ImpersonatorId,
        Envelope.IpAddress,
        Envelope.UserAgent,
        Envelope.SessionIdHash,
        Envelope.RequestUri,
        Envelope.RequestMethod,
        Envelope.Changes,
        Envelope.ChainStart,
        Envelope.ChainSeq,
        Envelope.ChainHash,
    ];

    public static string Who(TrailRecord record) =>
        record[Envelope.ImpersonatorId] is { } impersonator
            ? $"{Word(impersonator)} as {Word(record[Envelope.ActorId])}"
            : Word(record[Envelope.ActorId]);

    public static string From(TrailRecord record) => Word(record[Envelope.IpAddress]);

    public static string What(TrailRecord record) =>
        record[Envelope.Action] is { } action ? $"{Word(record.EventType)} {Word(action)}" : Word(record.EventType);

    public static string Whom(TrailRecord record) =>
        Word(record.WhomMember is { } member ? record.Json.Member(member) : default);

    /// <summary>Null for a success that is certain.</summary>
    public static string? Trouble(TrailRecord record)
    {
        if (!record.IsFailure)
        {
            return record.IsInDoubt ? "IN DOUBT" : null;
        }

        return record[Envelope.FailureReason] is { } reason ? $"FAILED: {Word(reason)}" : "FAILED";
    }

    /// <summary>The record's own fields, as <c>name=value</c>.</summary>
    public static IEnumerable<string> Fields(TrailRecord record)
    {
        var whom = record.WhomMember;
        return record
            .Json.EnumerateObject()
            .Where(member => !ToldElsewhere.Contains(member.Name) && member.Name != whom)
            .Select(member => $"{Word(member.Name)}={Word(member.Value)}");
    }

    public static IEnumerable<string> Changes(TrailRecord record) =>
        record.Changes.Select(change => $"{Subject(change, record)} {Effect(change)}");

    /// <summary>
    /// Quoted unless it is one plain word, so that no value can pass for several, or for the page's own words.
    /// </summary>
    public static string Word(string? text)
    {
        if (text is null)
        {
            return Unknown;
        }

        var isPlain =
            text is not ("" or Unknown)
            && !text.Any(character => char.IsWhiteSpace(character) || character is '"' or '\\');
        return Printable.Text(isPlain ? text : $"\"{text.Replace("\\", "\\\\").Replace("\"", "\\\"")}\"");
    }

    private static string Word(JsonElement value) =>
        value.ValueKind == JsonValueKind.Array
            ? $"[{string.Join(',', value.AsTexts().Select(Word))}]"
            : Word(value.AsText());

    /// <summary>What changed, and whose it is unless that is the user whom the record is about.</summary>
    private static string Subject(Change change, TrailRecord record)
    {
        var kind = Word(change.Kind);
        if (change.Role is not null)
        {
            return $"{(change.Kind == "role" ? "definition" : kind)} of role {Word(change.Role)}";
        }

        var isOfRecordsUser = change.UserId is null || change.UserId == record[Names.UserId];
        return isOfRecordsUser ? kind : $"{kind} of {Word(change.UserId)}";
    }

    private static string Effect(Change change)
    {
        var verb = Word(change.Action?.ToLowerInvariant());
        return (change.Old, change.New) switch
        {
            (null, null) => verb,
            (null, _) when change.Action == Change.Added => $"{verb}: {Word(change.New)}",
            (_, null) when change.Action == Change.Removed => $"{verb}: {Word(change.Old)}",
            _ => $"{verb}: {Word(change.Old)} → {Word(change.New)}",
        };
    }
}
