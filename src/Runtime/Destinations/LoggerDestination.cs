using AuditGen.CompilerServices;
using AuditGen.Records;
using Microsoft.Extensions.Logging;

namespace AuditGen.Destinations;

/// <summary>The audit category's logger in one factory.</summary>
internal sealed class LoggerDestination
{
    private readonly ILogger _logger;
    private readonly LogMethods _logMethods;

    public LoggerDestination(ILoggerFactory factory)
    {
        Factory = factory;
        _logger = factory.CreateLogger(AuditLog.Category);
        _logMethods = new LogMethods(_logger);
    }

    public ILoggerFactory Factory { get; }

    /// <summary>Whether the logger took the record.</summary>
    public bool TryWrite<TFields>(in RecordState<TFields> record)
        where TFields : struct, IAuditFields
    {
        try
        {
            var definition = record.Event;
            if (!_logger.IsEnabled(definition.Level))
            {
                return false;
            }

            var log = _logMethods.For<RecordState<TFields>>();
            log(definition.Level, definition.Id, record, exception: null, RecordState<TFields>.Formatter);
            return true;
        }
        catch (Exception)
        {
            // A broken provider must not break the audited call; the caller falls back.
            return false;
        }
    }
}
