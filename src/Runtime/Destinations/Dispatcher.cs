using AuditGen.CompilerServices;
using AuditGen.Records;

namespace AuditGen.Destinations;

/// <summary>Hands one thread's records to their destinations, and to standard error when they fail.</summary>
internal sealed class Dispatcher
{
    [ThreadStatic]
    private static Dispatcher? t_instance;

    private readonly JsonBuffer _sinkBuffer = new();

    // A destination that calls a marked method would otherwise be handed records without end.
    private bool _isInSink;
    private bool _isInLogger;

    public static Dispatcher ForThisThread => t_instance ??= new Dispatcher();

    /// <summary>Returns the sink's failure, if it had one.</summary>
    public Exception? Write<TFields>(
        in RecordState<TFields> record,
        AuditTrail? trail,
        LoggerDestination[] loggers,
        AuditCapture? capture
    )
        where TFields : struct, IAuditFields
    {
        Exception? failure = null;
        var isKept = trail?.Sink is { } sink && TryWriteToSink(record, sink, out failure);
        var isMirrored = TryWriteToLoggers(record, trail?.Logger, loggers);
        var isCaptured = capture is not null && capture.TryAdd(new AuditRecord(record, record.ToJsonLine()));

        // Logging only mirrors a trail that has a sink, so it cannot stand in for it.
        if (trail?.Sink is null ? !isMirrored && !isCaptured : !isKept)
        {
            StandardError.Write(record.ToJsonLine());
        }

        return failure;
    }

    public bool TryWriteToSink<TFields>(in RecordState<TFields> record, IAuditSink sink, out Exception? failure)
        where TFields : struct, IAuditFields
    {
        failure = null;
        if (_isInSink)
        {
            return false;
        }

        _isInSink = true;
        try
        {
            record.WriteJsonLine(_sinkBuffer);
            sink.Write(record.Timestamp, _sinkBuffer.Written);
            return true;
        }
        catch (Exception exception)
        {
            failure = exception;
            return false;
        }
        finally
        {
            _sinkBuffer.Clear();
            _isInSink = false;
        }
    }

    private bool TryWriteToLoggers<TFields>(
        in RecordState<TFields> record,
        LoggerDestination? hostLogger,
        LoggerDestination[] loggers
    )
        where TFields : struct, IAuditFields
    {
        if (_isInLogger)
        {
            return false;
        }

        _isInLogger = true;
        var isTaken = hostLogger is not null && hostLogger.TryWrite(record);
        foreach (var logger in loggers)
        {
            isTaken |= logger.Factory != hostLogger?.Factory && logger.TryWrite(record);
        }

        _isInLogger = false;
        return isTaken;
    }
}
