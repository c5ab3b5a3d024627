using AuditGen.Records;

namespace AuditGen;

/// <summary>A record that an <see cref="AuditCapture"/> collected.</summary>
public sealed class AuditRecord
{
    internal AuditRecord(IEnumerable<KeyValuePair<string, object?>> state, string jsonLine)
    {
        Values = state
            .Where(property => property.Key != Envelope.MessageTemplate)
            .ToDictionary(property => property.Key, property => property.Value);
        Json = jsonLine.TrimEnd('\n');
    }

    /// <summary>The record's <c>event_type</c>.</summary>
    public string EventType => (string)this[Envelope.EventType]!;

    /// <summary>The record's <c>outcome</c>.</summary>
    public AuditOutcome Outcome =>
        this[Envelope.Outcome] is Envelope.Success ? AuditOutcome.Success : AuditOutcome.Failure;

    /// <summary>The record's <c>failure_reason</c>, where it has one.</summary>
    public string? FailureReason => (string?)this[Envelope.FailureReason];

    /// <summary>The record's <c>changes</c> as they were written; empty where it has none.</summary>
    public IReadOnlyList<AuditChange> Changes => (this[Envelope.Changes] as ChangeList)?.Changes ?? [];

    /// <summary>The envelope and the fields by name, as a logger gets them.</summary>
    public IReadOnlyDictionary<string, object?> Values { get; }

    /// <summary>The record as the audit file would hold it, without the line end.</summary>
    public string Json { get; }

    /// <summary>The value of that name, or null where the record has none.</summary>
    /// <param name="name">A name in the record, such as <c>user_id</c>.</param>
    public object? this[string name] => Values.TryGetValue(name, out var value) ? value : null;

    /// <summary>Returns <see cref="Json"/>.</summary>
    public override string ToString() => Json;
}
