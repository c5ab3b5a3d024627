namespace AuditGen.Records;

/// <summary>
/// The names that a record uses itself. The generator compiles this file too, to keep fields away from them.
/// </summary>
internal static class Envelope
{
    public const string Timestamp = "timestamp";
    public const string Level = "level";
    public const string EventType = "event_type";
    public const string Outcome = "outcome";
    public const string Action = "action";
    public const string Operation = "operation";
    public const string FailureReason = "failure_reason";
    public const string TraceId = "trace_id";
    public const string ActorId = "actor_id";
    public const string ImpersonatorId = "impersonator_id";
    public const string TenantId = "tenant_id";
    public const string IpAddress = "ip_address";
    public const string UserAgent = "user_agent";
    public const string SessionIdHash = "session_id_hash";
    public const string RequestUri = "request_uri";
    public const string RequestMethod = "request_method";
    public const string RequestEnded = "request_ended";
    public const string Changes = "changes";
    public const string Truncated = "truncated_fields";
    public const string Unread = "unread_fields";
    public const string ChainStart = "chain_start";
    public const string ChainSeq = "chain_seq";
    public const string ChainHash = "chain_hash";

    public const string Success = "success";
    public const string Failure = "failure";

    /// <summary>Where loggers look for the message template. It is not part of the JSON.</summary>
    public const string MessageTemplate = "{OriginalFormat}";

    public static bool Uses(string name) =>
        name
            is Timestamp
                or Level
                or EventType
                or Outcome
                or Action
                or Operation
                or FailureReason
                or TraceId
                or ActorId
                or TenantId
                or IpAddress
                or UserAgent
                or SessionIdHash
                or RequestUri
                or RequestMethod
                or Truncated
                or Unread
                or ImpersonatorId
                or RequestEnded
                or Changes
                or ChainStart
                or ChainSeq
                or ChainHash;
}
