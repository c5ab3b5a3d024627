using System.IO.Enumeration;
using System.Net;
using AuditGen.Cli.Trail;
using AuditGen.Records;

namespace AuditGen.Cli.Search;

/// <summary>What is looked for. A record must pass every filter that has values, by any one of them.</summary>
internal sealed record Query
{
    public required string[] Users { get; init; }

    public required string[] Actors { get; init; }

    public required string[] Events { get; init; }

    public required string[] Sessions { get; init; }

    public required string[] Outcomes { get; init; }

    public required IPNetwork[] Networks { get; init; }

    public required DateTime Since { get; init; }

    public required DateTime Until { get; init; }

    /// <summary>For each filter, texts of which a matching line has at least one, in some letter case.</summary>
    public IEnumerable<string[]> Clues =>
        new[] { Users, Actors, Sessions, Outcomes, Array.ConvertAll(Events, LongestLiteral) }.Where(texts =>
            texts.Length > 0 && !texts.Contains("")
        );

    public bool Covers(DateTime time) => Since <= time && time <= Until;

    public bool Matches(TrailRecord record) =>
        Covers(record.Timestamp)
        && Passes(Events, record, IsOfEvent)
        && Passes(Users, record, IsAbout)
        && Passes(Actors, record, IsBy)
        && Passes(Sessions, record, IsInSession)
        && Passes(Outcomes, record, HasOutcome)
        && Passes(Networks, record, IsFrom);

    private static bool Passes<T>(T[] values, TrailRecord record, Func<TrailRecord, T, bool> test) =>
        values.Length == 0 || Array.Exists(values, value => test(record, value));

    private static string LongestLiteral(string pattern) => pattern.Split('*', '?', '\\').MaxBy(part => part.Length)!;

    private static bool IsOfEvent(TrailRecord record, string pattern) =>
        FileSystemName.MatchesSimpleExpression(pattern, record.EventType, ignoreCase: true);

    private static bool IsAbout(TrailRecord record, string user) =>
        record.UserIds.Any(id => IsSameId(id, user))
        || record.UserNames.Contains(user, StringComparer.OrdinalIgnoreCase);

    private static bool IsBy(TrailRecord record, string actor) =>
        IsSameId(record[Envelope.ActorId], actor) || IsSameId(record[Envelope.ImpersonatorId], actor);

    private static bool IsInSession(TrailRecord record, string session) =>
        session.Equals(record[Envelope.SessionIdHash], StringComparison.OrdinalIgnoreCase);

    private static bool HasOutcome(TrailRecord record, string outcome) => record[Envelope.Outcome] == outcome;

    private static bool IsFrom(TrailRecord record, IPNetwork network) =>
        Addresses.TryParse(record[Envelope.IpAddress]) is { } address && network.Contains(address);

    /// <summary>Databases show a GUID in either case. Any other id may differ from another by case alone.</summary>
    private static bool IsSameId(string? id, string wanted) =>
        id == wanted || (wanted.Equals(id, StringComparison.OrdinalIgnoreCase) && Guid.TryParse(id, out _));
}
