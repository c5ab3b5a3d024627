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
    public RecordWriter(in CallOrigin origin)
    {
        var connections = Connections.Current;
        _origin = origin;
        _loggers = connections.Loggers;
        Trail = origin.Scope?.Trail ?? connections.Trail;
        _timestamp = Trail?.Clock is { } clock ? clock().UtcDateTime : DateTime.UtcNow;
    }

    public AuditTrail? Trail { get; }

    public bool RecordsEmailAddresses => Trail?.RecordEmailAddresses ?? true;

    /// <summary>Whether the records would have nowhere to go without this connection.</summary>
    public bool DependsOn(object destination) =>
        Trail is null ? _loggers is [var only] && only == destination : Trail == destination;

    /// <summary>Returns the sink's failure, if it had one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Exception? Write<TFields>(AuditEventDefinition definition, AuditVerdict verdict, in TFields fields)
        where TFields : struct, IAuditFields =>
        Dispatcher.ForThisThread.Write(StateOf(definition, verdict, fields), Trail, _loggers, _origin.Scope?.Capture);

    /// <summary>
    /// Where a failing sink must stop the caller, finds out before the commit, and returns the failure.
    /// Only a write shows that a sink can be written, so it gets a line that says which record is waiting.
    /// </summary>
    public Exception? ProveSink(AuditEventDefinition waiting)
    {
        if (Trail is not { ThrowOnFailure: true, Sink: { } sink })
        {
            return null;
        }

        var fields = AuditFields.Of(new TextField(waiting.Id.Name), new TextField(waiting.Operation));
        Dispatcher.ForThisThread.TryWriteToSink(
            StateOf(Waiting.Event, AuditVerdict.Success, fields),
            sink,
            out var failure
        );
        return failure;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private RecordState<TFields> StateOf<TFields>(
        AuditEventDefinition definition,
        AuditVerdict verdict,
        in TFields fields
    )
        where TFields : struct, IAuditFields =>
        new(definition, _timestamp, verdict, _origin.TraceId, _origin.Context, fields);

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
