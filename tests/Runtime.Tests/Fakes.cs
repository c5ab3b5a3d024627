using System.Collections.Concurrent;
using System.Text;
using Microsoft.Extensions.Logging;

namespace AuditGen.Runtime.Tests;

internal static class Users
{
    [AuditEvent("ROLE_CHANGED", Action = "GRANTED", Level = LogLevel.Warning)]
    public static int Grant(string userId, int days = 1) => userId.Length + days;

    [AuditEvent("ROLE_CHANGED")]
    public static Task Later(Task work) => work;

    [AuditEvent("ROLE_CHANGED")]
    public static void Fail() => throw new TimeoutException();
}

internal sealed record Logged(
    string Category,
    LogLevel Level,
    EventId Id,
    IReadOnlyList<KeyValuePair<string, object?>> State,
    string Message
);

/// <summary>A provider in the real logger factory.</summary>
internal sealed class MemoryProvider : ILoggerProvider
{
    public MemoryProvider(LogLevel minimum = LogLevel.Trace) =>
        Factory = LoggerFactory.Create(logging => logging.SetMinimumLevel(minimum).AddProvider(this));

    public ILoggerFactory Factory { get; }

    public ConcurrentQueue<Logged> Entries { get; } = new();

    public Action? OnLog { get; init; }

    public ILogger CreateLogger(string categoryName) => new Logger(this, categoryName);

    public void Dispose() { }

    private sealed class Logger(MemoryProvider provider, string category) : ILogger
    {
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
            provider.OnLog?.Invoke();
            provider.Entries.Enqueue(
                new(
                    category,
                    logLevel,
                    eventId,
                    (IReadOnlyList<KeyValuePair<string, object?>>)state!,
                    formatter(state, exception)
                )
            );
        }
    }
}

internal sealed class MemorySink : IAuditSink
{
    private static readonly UTF8Encoding Strict = new(
        encoderShouldEmitUTF8Identifier: false,
        throwOnInvalidBytes: true
    );

    public ConcurrentQueue<string> Lines { get; } = new();

    public Action? OnWrite { get; init; }

    public void Write(DateTime timestamp, ReadOnlySpan<byte> line)
    {
        OnWrite?.Invoke();
        Lines.Enqueue(Strict.GetString(line));
    }
}

/// <summary>Stands in for standard error until it is disposed.</summary>
internal sealed class ErrorOutput : StringWriter
{
    private readonly TextWriter _original = Console.Error;

    public ErrorOutput(Encoding? encoding = null)
    {
        Encoding = encoding ?? Encoding.UTF8;
        Console.SetError(this);
    }

    public override Encoding Encoding { get; }

    public string[] Lines => ToString().Split('\n', StringSplitOptions.RemoveEmptyEntries);

    protected override void Dispose(bool disposing)
    {
        Console.SetError(_original);
        base.Dispose(disposing);
    }
}
