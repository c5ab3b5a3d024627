using System.ComponentModel;
using AuditGen.Records;
using Microsoft.Extensions.Logging;

namespace AuditGen.CompilerServices;

/// <summary>What is known about an event at compile time. Generated code keeps one for each marked method, as it would a <c>LoggerMessage.Define</c> delegate.</summary>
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
    {
        Id = new EventId(IdOf(eventType), eventType);
        Level = level;
        FieldNames = fieldNames;
        JsonFieldNames = Array.ConvertAll(fieldNames, ToJson);
        OnSuccess = new FixedPart(this, Envelope.Success, action, operation);
        OnFailure = new FixedPart(this, Envelope.Failure, action, operation);
    }

    internal EventId Id { get; }

    internal LogLevel Level { get; }

    internal string[] FieldNames { get; }

    internal byte[][] JsonFieldNames { get; }

    internal FixedPart OnSuccess { get; }

    internal FixedPart OnFailure { get; }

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
