using System.Buffers;
using System.Text.Json;
using ZLogger;

namespace AuditGen.Benchmarks.RunTime;

/// <summary>Writes each entry's state as JSON to memory, the way the JSON console formatter reads state.</summary>
internal sealed class JsonLogger : ILogger, ILoggerProvider
{
    private readonly ArrayBufferWriter<byte> _buffer = new(4096);
    private readonly Utf8JsonWriter _json;

    public JsonLogger() => _json = new Utf8JsonWriter(_buffer, new JsonWriterOptions { SkipValidation = true });

    public static ILoggerFactory CreateFactory() =>
        LoggerFactory.Create(logging => logging.AddProvider(new JsonLogger()));

    public ILogger CreateLogger(string categoryName) => this;

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => null;

    public bool IsEnabled(LogLevel logLevel) => true;

    public void Log<TState>(
        LogLevel logLevel,
        EventId eventId,
        TState state,
        Exception? exception,
        Func<TState, Exception?, string> formatter
    )
    {
        _buffer.ResetWrittenCount();
        _json.Reset();
        _json.WriteStartObject();
        var properties = (IReadOnlyList<KeyValuePair<string, object?>>)state!;
        for (int index = 0, count = properties.Count; index < count; index++)
        {
            if (properties[index] is { Key: not "{OriginalFormat}" } property)
            {
                Write(property);
            }
        }

        _json.WriteEndObject();
        _json.Flush();
    }

    public void Dispose() => _json.Dispose();

    private void Write(KeyValuePair<string, object?> property)
    {
        switch (property.Value)
        {
            case int number:
                _json.WriteNumber(property.Key, number);
                break;
            case Guid id:
                _json.WriteString(property.Key, id);
                break;
            case DateTime time:
                _json.WriteString(property.Key, time);
                break;
            default:
                _json.WriteString(property.Key, (string?)property.Value);
                break;
        }
    }
}

/// <summary>Copies each of AuditGen's own lines to memory.</summary>
internal sealed class MemorySink : IAuditSink
{
    private readonly byte[] _buffer = new byte[4096];

    public void Write(DateTime timestamp, ReadOnlySpan<byte> line) => line.CopyTo(_buffer);
}

/// <summary>
/// Runs ZLogger's own JSON formatter into memory on the calling thread, so that all of its work is counted.
/// </summary>
internal sealed class ZLoggerMemory(IZLoggerFormatter formatter) : IAsyncLogProcessor
{
    private readonly ArrayBufferWriter<byte> _buffer = new(4096);

    public void Post(IZLoggerEntry log)
    {
        _buffer.ResetWrittenCount();
        log.FormatUtf8(_buffer, formatter);
        log.Return();
    }

    public ValueTask DisposeAsync() => default;
}
