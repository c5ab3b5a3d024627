using System.Runtime.CompilerServices;
using AuditGen.CompilerServices;
using AuditGen.Context;
using AuditGen.Records;
using Microsoft.Extensions.Logging;

namespace AuditGen.Destinations;

/// <summary>
/// Writes the records of one call: with its origin, the time that it ended, and the destinations of that moment.
/// </summary>
internal readonly struct RecordWriter
{
    private readonly CallOrigin _origin;
    private readonly LoggerDestination[] _loggers;
    private readonly DateTime _timestamp;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RecordWriter(CallOrigin origin)
    {
        var connections = Connections.Current;
        _origin = origin;
        _loggers = connections.Loggers;
        Trail = origin.Scope?.Trail ?? connections.Trail;
        _timestamp = Trail?.Clock is { } clock ? Read(clock) : DateTime.UtcNow;
    }

    public AuditTrail? Trail { get; }

    public bool RecordsEmailAddresses => Trail?.RecordEmailAddresses ?? true;

    /// <summary>Whether the records have nowhere left to go, now that this destination is disconnected.</summary>
    public bool IsStrandedWithout(object destination)
    {
        if (Trail is not null)
        {
            return Trail == destination;
        }

        return _loggers.Length > 0 && !Array.Exists(_loggers, Connections.Current.Reach);
    }

    /// <summary>Returns what the call is to throw, where the trail asks for that and its sink failed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public AuditWriteException? Write<TFields>(AuditEventDefinition definition, AuditVerdict verdict, in TFields fields)
        where TFields : struct, IAuditFields
    {
        var layout = Layout.For(definition, verdict, _origin, fields);
        var record = new RecordState<TFields>(layout, _timestamp, _origin, fields);
        var failure = Dispatcher.Write(record, Trail, _loggers, _origin.Scope?.Capture);
        return failure is not null && Trail is { ThrowOnFailure: true }
            ? AuditWriteException.NotKept(definition, failure)
            : null;
    }

    /// <summary>
    /// Where a failing sink must stop the caller, finds out before the commit, and returns what to throw.
    /// Only a write shows that a sink can be written, so it gets a line that says which record is waiting.
    /// </summary>
    public AuditWriteException? ProveSink(AuditEventDefinition waiting)
    {
        if (Trail is not { ThrowOnFailure: true, Sink: { } sink })
        {
            return null;
        }

        var fields = AuditFields.Of(new TextField(waiting.EventType), new TextField(waiting.Operation));
        var layout = Layout.For(Waiting.Event, AuditVerdict.Success, _origin, fields);
        var record = new RecordState<AuditFields<TextField, TextField>>(layout, _timestamp, _origin, fields);
        Dispatcher.TryWriteToSink(record, sink, out var failure);
        return failure is null ? null : AuditWriteException.CannotBeKept(waiting, failure);
    }

    private static DateTime Read(Func<DateTimeOffset> clock)
    {
        try
        {
            return clock().UtcDateTime;
        }
        catch (Exception)
        {
            // A broken clock must cost neither the record nor the call's result.
            return DateTime.UtcNow;
        }
    }

    private static class Waiting
    {
        public static readonly AuditEventDefinition Event = new(
            "AUDIT_WAITING",
            LogLevel.Information,
            action: null,
            operation: null,
            "waiting_event",
            "waiting_operation"
        );
    }
}
