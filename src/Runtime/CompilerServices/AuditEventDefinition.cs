using System.ComponentModel;
using AuditGen.Calls;
using AuditGen.Records;
using Microsoft.Extensions.Logging;

namespace AuditGen.CompilerServices;

/// <summary>
/// What is known about an event at compile time. Generated code keeps one for each marked method, as it would a
/// <c>LoggerMessage.Define</c> delegate.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class AuditEventDefinition
{
    /// <summary>Defines an event.</summary>
    /// <param name="eventType">The record's <c>event_type</c>.</param>
    /// <param name="level">The record's <c>level</c>.</param>
    /// <param name="action">The record's <c>action</c>.</param>
    /// <param name="operation">The record's <c>operation</c>.</param>
    /// <param name="fieldNames">The names of the fields, in the order of their <see cref="IAuditFields"/>.</param>
    public AuditEventDefinition(
        string eventType,
        LogLevel level,
        string? action,
        string? operation,
        params string[] fieldNames
    )
        : this(eventType, level, action, operation, AuditEventTraits.None, fieldNames) { }

    /// <summary>Defines an event whose calls are followed.</summary>
    /// <param name="eventType">The record's <c>event_type</c>.</param>
    /// <param name="level">The record's <c>level</c>.</param>
    /// <param name="action">The record's <c>action</c>.</param>
    /// <param name="operation">The record's <c>operation</c>.</param>
    /// <param name="traits">Why they are.</param>
    /// <param name="fieldNames">The names of the fields, in the order of their <see cref="IAuditFields"/>.</param>
    public AuditEventDefinition(
        string eventType,
        LogLevel level,
        string? action,
        string? operation,
        AuditEventTraits traits,
        params string[] fieldNames
    )
        : this(
            eventType,
            level,
            action,
            operation,
            traits,
            Records.FieldNames.OutsideEnvelope(fieldNames),
            setNames: []
        ) { }

    private AuditEventDefinition(
        string eventType,
        LogLevel level,
        string? action,
        string? operation,
        AuditEventTraits traits,
        string[] fieldNames,
        string[] setNames
    )
    {
        Id = new EventId(IdOf(eventType), eventType);
        Level = level;
        Action = action;
        Operation = operation;
        Traits = traits;
        FieldNames = fieldNames;
        JsonFieldNames = Array.ConvertAll(fieldNames, ToJson);
        OnSuccess = new FixedPart(this, Envelope.Success);
        OnFailure = new FixedPart(this, Envelope.Failure);
        Amendments = new FieldAmendments(this, setNames);
    }

    internal EventId Id { get; }

    internal string EventType => Id.Name!;

    internal LogLevel Level { get; }

    internal string? Action { get; }

    internal string? Operation { get; }

    internal AuditEventTraits Traits { get; }

    /// <summary>Whether AuditGen writes the event itself, so that no method of the user's is its operation.</summary>
    internal bool IsBuiltIn => Operation is null;

    internal string[] FieldNames { get; }

    internal byte[][] JsonFieldNames { get; }

    internal FixedPart OnSuccess { get; }

    internal FixedPart OnFailure { get; }

    internal FieldAmendments Amendments { get; }

    /// <summary>The event of the changes that do not fit into this one's record.</summary>
    internal AuditEventDefinition Overflow => field ??= UnclaimedChanges.EventOf(Operation);

    /// <summary>
    /// This event with fields that a call set: each in place of the parameter's of its name, or else after them.
    /// </summary>
    internal AuditEventDefinition WithSetFields(string[] setNames) =>
        new(EventType, Level, Action, Operation, Traits, [.. FieldNames.Union(setNames)], setNames);

    /// <summary>FNV-1a without the sign bit. Alerts are keyed on it, so it never changes.</summary>
    private static int IdOf(string eventType) =>
        (int)(
            eventType.Aggregate(2166136261u, (hash, character) => unchecked((hash ^ character) * 16777619u))
            & int.MaxValue
        );

    private static byte[] ToJson(string name)
    {
        var json = new JsonBuffer();
        json.Name(name);
        return json.Written.ToArray();
    }
}
