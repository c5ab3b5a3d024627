using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using AuditGen.Cli.Trail;
using AuditGen.Records;

namespace AuditGen.Cli.Search.Siem;

/// <summary>Maps a record to the Elastic Common Schema 9.4.0.</summary>
internal sealed class EcsEvent
{
    private const string Version = "9.4.0";

    private readonly TrailRecord _record;
    private readonly Mapping _map;
    private readonly Activity _activity;

    private EcsEvent(TrailRecord record) =>
        (_record, _map, _activity) = (record, new Mapping(record), Activities.Of(record));

    public static JsonObject Of(Match match, TrailRecord record) => new EcsEvent(record).Build(match.File);

    private static (string Category, string[] Types) Categorize(Activity activity) =>
        activity switch
        {
            Activity.Login => ("authentication", ["start"]),
            Activity.SessionStarted => ("session", ["start"]),
            Activity.SessionEnded => ("session", ["end"]),
            Activity.Denied => ("api", ["access", "denied"]),
            Activity.Started => ("process", ["start"]),
            Activity.Stopped => ("process", ["end"]),
            Activity.AccountCreated => ("iam", ["user", "creation"]),
            Activity.AccountDeleted => ("iam", ["user", "deletion"]),
            Activity.RoleChanged => ("iam", ["group", "change"]),
            Activity.Unknown => ("api", ["info"]),
            _ => ("iam", ["user", "change"]),
        };

    private JsonObject Build(TrailFile file)
    {
        _map.Set("@timestamp", _record.Timestamp.ToString("O", CultureInfo.InvariantCulture));
        _map.Set("ecs.version", Version);
        _map.Set("message", _map.Message());
        _map.Set("log.file.path", file.Path);
        AddEvent();
        AddContext();
        AddUsers();
        AddRest();
        return _map.Event;
    }

    private void AddEvent()
    {
        var (category, types) = Categorize(_activity);
        _map.Set("event.kind", "event");
        _map.SetList("event.category", [category]);
        _map.SetList("event.type", types);
        _map.Set("event.module", "auditgen");
        _map.Set("event.dataset", "auditgen.audit");
        _map.Move(Envelope.EventType, "event.action");
        _map.Move(Envelope.Outcome, "event.outcome");
        _map.Set("event.outcome", _record.KnownOutcome ?? "unknown");
        _map.Move(Envelope.FailureReason, "event.reason");
        _map.Move(Envelope.ChainHash, "event.hash");
        _map.MoveNumber(Envelope.ChainSeq, "event.sequence");
        _map.Move(Envelope.Level, "log.level");
        _map.Move(Envelope.Operation, "log.origin.function");
    }

    private void AddContext()
    {
        _map.MoveAddress("source.ip");
        _map.SetList("related.ip", [Addresses.TryParse(_record[Envelope.IpAddress])?.ToString()]);
        _map.Move(Envelope.UserAgent, "user_agent.original");
        _map.Move(Envelope.RequestMethod, "http.request.method");
        _map.Move(Envelope.RequestUri, "url.path");
        _map.Move(Envelope.TraceId, "trace.id");
        _map.Move(Envelope.TenantId, "organization.id");
        if (_activity is Activity.Started or Activity.Stopped)
        {
            _map.Move(Names.Application, "service.name");
            _map.Move(Names.Host, "host.name");
        }
    }

    /// <summary>In ECS, <c>user</c> is who acted, and <c>user.effective</c> whose rights they used.</summary>
    private void AddUsers()
    {
        var actor = _map.Move(Envelope.ImpersonatorId, "user.id") ? "user.effective" : "user";
        var isOwnAct =
            _activity is Activity.Login or Activity.SessionStarted or Activity.SessionEnded or Activity.Denied;
        var isBySomeoneElse = _record[Envelope.ActorId] is { } id && id != _record[Names.UserId];
        var subject = isOwnAct && !isBySomeoneElse ? actor : "user.target";
        _map.Move(Envelope.ActorId, $"{actor}.id");
        _map.MoveFirst(Names.UserIds, $"{subject}.id");
        _map.MoveFirst(Names.UserNames, $"{subject}.name");

        _map.Set("user.changes.email", NewValueOf("email"));
        _map.Set("user.changes.name", NewValueOf("user_name"));
        if (_activity is Activity.AccessGranted or Activity.AccessChanged)
        {
            _map.SetList("user.changes.roles", Activities.Privileges(_record, _activity));
        }

        _map.SetList(
            "related.user",
            [_record[Envelope.ImpersonatorId], _record[Envelope.ActorId], .. _record.UserIds, .. _record.UserNames]
        );
    }

    private string? NewValueOf(string kind) => _record.Changes.LastOrDefault(change => change.Kind == kind)?.New;

    /// <summary>
    /// Labels are all text, so a field that is a number in one event and a word in another cannot clash in an index.
    /// </summary>
    private void AddRest()
    {
        foreach (var (name, value) in _map.Unplaced)
        {
            var label = "labels." + (name.Length == 0 ? "_" : name.Replace('.', '_'));
            if (name == Envelope.Changes && _record.Changes.Any())
            {
                _map.Set("auditgen.changes", JsonArray.Create(value));
            }
            else if (value.ValueKind == JsonValueKind.Array)
            {
                _map.SetList(label, value.AsTexts());
            }
            else
            {
                _map.Set(label, value.AsText());
            }
        }
    }
}
