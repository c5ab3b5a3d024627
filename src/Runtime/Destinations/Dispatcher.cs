using System.Runtime.CompilerServices;
using AuditGen.CompilerServices;
using AuditGen.Records;

namespace AuditGen.Destinations;

/// <summary>Hands a record to its destinations, and to standard error when they fail.</summary>
internal static class Dispatcher
{
    [ThreadStatic]
    private static JsonBuffer? t_sinkBuffer;

    // A destination that calls a marked method would otherwise be handed records without end.
    [ThreadStatic]
    private static bool t_isInSink;

    [ThreadStatic]
    private static bool t_isInLogger;

    /// <summary>Returns the sink's failure, if it had one.</summary>
    public static Exception? Write<TFields>(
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
        var isCaptured = capture is not null && TryCapture(record, capture);

        // Logging only mirrors a trail that has a sink, so it cannot stand in for it.
        var isSafe = trail?.Sink is null ? isMirrored || isCaptured : isKept;
        if (!isSafe)
        {
            StandardError.Write(record.ToJsonLine());
        }

        return failure;
    }

    public static bool TryWriteToSink<TFields>(in RecordState<TFields> record, IAuditSink sink, out Exception? failure)
        where TFields : struct, IAuditFields
    {
        failure = null;
        if (t_isInSink)
        {
            return false;
        }

        var line = t_sinkBuffer ??= new JsonBuffer();
        t_isInSink = true;
        try
        {
            record.WriteJsonLine(line);
            sink.Write(record.Timestamp, line.Written);
            return true;
        }
        catch (Exception exception)
        {
            failure = exception;
            return false;
        }
        finally
        {
            line.Clear();
            t_isInSink = false;
        }
    }

    private static bool TryWriteToLoggers<TFields>(
        in RecordState<TFields> record,
        LoggerDestination? hostLogger,
        LoggerDestination[] loggers
    )
        where TFields : struct, IAuditFields
    {
        if (t_isInLogger)
        {
            return false;
        }

        t_isInLogger = true;
        var isTaken = hostLogger is not null && hostLogger.TryWrite(record);
        foreach (var logger in loggers)
        {
            isTaken |= logger.Factory != hostLogger?.Factory && logger.TryWrite(record);
        }

        t_isInLogger = false;
        return isTaken;
    }

    /// <summary>Not inlined, since only tests come here and every recorder would grow by it.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool TryCapture<TFields>(in RecordState<TFields> record, AuditCapture capture)
        where TFields : struct, IAuditFields => capture.TryAdd(new AuditRecord(record, record.ToJsonLine()));
}
