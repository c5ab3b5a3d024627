using System.Text.Json;
using System.Text.Json.Nodes;
using AuditGen.Cli.Trail;
using AuditGen.Records;

namespace AuditGen.Cli.Search.Siem;

/// <summary>
/// Maps a record to OCSF 1.8.0. What a class requires and the record does not say is named "unknown".
/// </summary>
internal sealed class OcsfEvent
{
    private const string Version = "1.8.0";
    private const string Unknown = "unknown";

    private static readonly string[] HttpMethods =
    [
        "CONNECT",
        "DELETE",
        "GET",
        "HEAD",
        "OPTIONS",
        "PATCH",
        "POST",
        "PUT",
        "TRACE",
    ];

    private readonly TrailRecord _record;
    private readonly Mapping _map;
    private readonly Activity _activity;

    private OcsfEvent(TrailRecord record) =>
        (_record, _map, _activity) = (record, new Mapping(record), Activities.Of(record));

    public static JsonObject Of(Match match, TrailRecord record) => new OcsfEvent(record).Build(match.File);

    private JsonObject Build(TrailFile file)
    {
        var eventClass = Classify();
        AddStatus();
        AddMetadata(file);
        if (eventClass == OcsfClass.Lifecycle)
        {
            Require("app.name", _map.Move(Names.Application, "app.name"));
        }
        else
        {
            AddContext();
            AddSubject(eventClass);
        }

        var unplaced = _map.Unplaced.Select(member => KeyValuePair.Create(member.Name, ToNode(member.Value))).ToList();
        _map.Set("unmapped", unplaced.Count == 0 ? null : new JsonObject(unplaced));
        return _map.Event;
    }

    private static JsonNode? ToNode(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Object => JsonObject.Create(value),
            JsonValueKind.Array => JsonArray.Create(value),
            _ => JsonValue.Create(value),
        };

    private OcsfClass Classify()
    {
        var (eventClass, activityId, listedName) = OcsfClass.Of(_activity, _record[Envelope.RequestMethod]);
        _map.Set("time", new DateTimeOffset(_record.Timestamp).ToUnixTimeMilliseconds());
        _map.Set("category_uid", eventClass.CategoryUid);
        _map.Set("category_name", eventClass.Category);
        _map.Set("class_uid", eventClass.Uid);
        _map.Set("class_name", eventClass.Name);
        _map.Set("activity_id", activityId);
        _map.Set("activity_name", listedName ?? _record.EventType);
        _map.Set("type_uid", (eventClass.Uid * 100) + activityId);
        _map.Set("type_name", $"{eventClass.Name}: {listedName ?? "Other"}");
        _map.Set("message", _map.Message());
        return eventClass;
    }

    private void AddStatus()
    {
        var (severityId, severity) = _record[Envelope.Level] switch
        {
            "Trace" or "Debug" or "Information" => (1, "Informational"),
            "Warning" => (3, "Medium"),
            "Error" => (4, "High"),
            "Critical" => (5, "Critical"),
            _ => (0, "Unknown"),
        };
        var (statusId, status) = _record.KnownOutcome switch
        {
            Envelope.Success => (1, "Success"),
            Envelope.Failure => (2, "Failure"),
            _ => (0, "Unknown"),
        };
        _map.Set("severity_id", severityId);
        _map.Set("severity", severity);
        _map.Set("status_id", statusId);
        _map.Move(Envelope.Outcome, "status");
        _map.Set("status", status);
        _map.Move(Envelope.FailureReason, "status_detail");
        _map.MoveNumber(Names.Count, "count");
    }

    private void AddMetadata(TrailFile file)
    {
        _map.Set("metadata.version", Version);
        _map.Set("metadata.product.name", "AuditGen");
        _map.Set("metadata.product.vendor_name", "AuditGen");
        _map.Set("metadata.log_name", file.Name);
        _map.Set("metadata.log_source", file.Source);
        _map.Set("metadata.original_time", _record[Envelope.Timestamp]);
        _map.Move(Envelope.EventType, "metadata.event_code");
        _map.Move(Envelope.Level, "metadata.log_level");
        _map.Move(Envelope.TraceId, "metadata.correlation_uid");
        _map.Move(Envelope.TenantId, "metadata.tenant_uid");
        _map.Move(Envelope.ChainHash, "metadata.uid");
        _map.MoveNumber(Envelope.ChainSeq, "metadata.sequence");
    }

    private void AddContext()
    {
        _map.Move(Envelope.ActorId, "actor.user.uid");
        _map.Move(Envelope.SessionIdHash, "actor.session.uid");
        _map.MoveAddress("src_endpoint.ip");
        _map.Move(Envelope.RequestMethod, "http_request.http_method", method =>
            HttpMethods.Contains(method) ? method : null
        );
        _map.Move(Envelope.RequestUri, "http_request.url.path");
        _map.Move(Envelope.UserAgent, "http_request.user_agent");
    }

    private void AddSubject(OcsfClass eventClass)
    {
        if (eventClass == OcsfClass.ApiActivity)
        {
            AddDeniedRequest();
        }
        else if (eventClass == OcsfClass.EntityManagement)
        {
            AddEntity();
        }
        else
        {
            Require("user.name", AddUser("user"));
        }

        if (eventClass == OcsfClass.Authentication)
        {
            Require("service.name", _map.Move("scheme", "service.name"));
            _map.Move(Envelope.SessionIdHash, "session.uid");
        }

        if (eventClass == OcsfClass.UserAccess)
        {
            _map.SetList("privileges", Activities.Privileges(_record, _activity).DefaultIfEmpty(Unknown));
        }
    }

    private void AddDeniedRequest()
    {
        var resource = _record["resource"] ?? _record[Envelope.RequestUri] ?? Unknown;
        _map.Set("api.operation", $"{_record[Envelope.RequestMethod]} {resource}".TrimStart());
        Require("actor.user.name", _map.Event.ContainsKey("actor"));
        Require("src_endpoint.name", _map.Event.ContainsKey("src_endpoint"));
    }

    private void AddEntity()
    {
        if (_activity == Activity.RoleChanged)
        {
            var role = _record.Changes.Select(change => change.Role).OfType<string>();
            _map.Set("entity.name", role.Concat(Activities.Privileges(_record, _activity)).FirstOrDefault(Unknown));
            _map.Set("entity.type_id", 99);
            _map.Set("entity.type", "Role");
        }
        else if (AddUser("entity.user"))
        {
            _map.Set("entity.type_id", 2);
            _map.Set("entity.type", "User");
        }
        else
        {
            _map.Set("entity.name", _record[Envelope.Operation] ?? _record.EventType);
        }
    }

    private bool AddUser(string path)
    {
        var hasName = _map.MoveFirst(Names.UserNames, $"{path}.name");
        if (_map.MoveFirst(Names.UserIds, $"{path}.uid"))
        {
            return true;
        }

        var firstOfSeveral = _record.UserIds.FirstOrDefault();
        _map.Set($"{path}.uid", firstOfSeveral);
        return hasName || firstOfSeveral is not null;
    }

    private void Require(string path, bool isMet) => _map.Set(path, isMet ? null : Unknown);
}
