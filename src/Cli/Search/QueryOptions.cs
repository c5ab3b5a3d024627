using System.CommandLine;
using System.Net;
using AuditGen.Cli.Shell;
using AuditGen.Records;

namespace AuditGen.Cli.Search;

/// <summary>The filters of <c>auditgen search</c>.</summary>
internal sealed class QueryOptions
{
    private readonly Option<string[]> _users = Filter(
        "--user",
        "id",
        "Whom the record is about: an id, or a user name or e-mail address that it holds."
    );
    private readonly Option<string[]> _actors = Filter(
        "--actor",
        "id",
        "Who did it, as themselves or as someone else."
    );
    private readonly Option<string[]> _events = Filter(
        "--event",
        "type",
        "The event type, in any letter case. * stands for any text."
    );
    private readonly Option<string[]> _networks = Filter(
        "--ip",
        "address",
        "An address, or a network such as 10.0.0.0/8."
    );
    private readonly Option<string[]> _sessions = Filter("--session", "hash", "A session_id_hash.");
    private readonly Option<string[]> _outcomes = Filter("--outcome", "success|failure", "How it ended.");

    private readonly Option<string> _since = new("--since")
    {
        Description = "From this time on: 2026-01-05, 2026-01-05T09:30:00Z or 24h. UTC, unless it has an offset.",
        HelpName = "time",
    };

    private readonly Option<string> _until = new("--until")
    {
        Description = "Up to and including this time, or this whole day.",
        HelpName = "time",
    };

    public IEnumerable<Option> All => [_users, _actors, _events, _networks, _sessions, _outcomes, _since, _until];

    public Query Read(ParseResult parsed, TimeProvider clock)
    {
        var (since, until) = (parsed.GetValue(_since), parsed.GetValue(_until));
        var query = new Query
        {
            Users = ValuesOf(_users, parsed),
            Actors = ValuesOf(_actors, parsed),
            Events = ValuesOf(_events, parsed),
            Sessions = ValuesOf(_sessions, parsed),
            Outcomes = Array.ConvertAll(ValuesOf(_outcomes, parsed), ParseOutcome),
            Networks = Array.ConvertAll(ValuesOf(_networks, parsed), ParseNetwork),
            Since = since is null ? DateTime.MinValue : Times.Start(_since.Name, since, clock),
            Until = until is null ? DateTime.MaxValue : Times.End(_until.Name, until, clock),
        };
        return query.Since <= query.Until
            ? query
            : throw new UsageException($"--since {since} is after --until {until}, so no record can match.");
    }

    /// <summary>The filters as they were given, but with exact times: "24h" says nothing to a later reader.</summary>
    public IEnumerable<string> Describe(ParseResult parsed, Query query)
    {
        foreach (var option in All.OfType<Option<string[]>>())
        {
            if (ValuesOf(option, parsed) is [_, ..] values)
            {
                yield return $"{option.Name.TrimStart('-')} {string.Join(" or ", values)}";
            }
        }

        if (parsed.GetValue(_since) is not null)
        {
            yield return $"since {query.Since:u}";
        }

        if (parsed.GetValue(_until) is not null)
        {
            yield return $"until {query.Until:u}";
        }
    }

    private static Option<string[]> Filter(string name, string helpName, string description) =>
        new(name) { HelpName = helpName, Description = description };

    /// <summary>
    /// An empty value is a shell variable that was never set, and finding nothing for it would mislead.
    /// </summary>
    private static string[] ValuesOf(Option<string[]> option, ParseResult parsed)
    {
        var values = parsed.GetValue(option) ?? [];
        return values.Contains("")
            ? throw new UsageException($"{option.Name} is empty. Give it a value, or leave it out.")
            : values;
    }

    private static string ParseOutcome(string text) =>
        text.ToLowerInvariant() is var outcome and (Envelope.Success or Envelope.Failure)
            ? outcome
            : throw new UsageException($"--outcome is '{text}'. It must be success or failure.");

    private static IPNetwork ParseNetwork(string text) =>
        Addresses.TryParseNetwork(text)
        ?? throw new UsageException($"--ip is '{text}'. Write an address (203.0.113.7) or a network (203.0.113.0/24).");
}
