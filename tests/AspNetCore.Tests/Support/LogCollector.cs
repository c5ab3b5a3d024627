using System.Collections.Concurrent;

namespace AuditGen.AspNetCore.Tests.Support;

public sealed class LogCollector : ILoggerProvider
{
    public ConcurrentQueue<(string Category, LogLevel Level, string Message)> Entries { get; } = new();

    /// <summary>AuditGen's warnings and errors about itself.</summary>
    public string[] Complaints =>
        [
            .. Entries
                .Where(entry =>
                    entry.Category.StartsWith("AuditGen", StringComparison.Ordinal) && entry.Level >= LogLevel.Warning
                )
                .Select(entry => entry.Message),
        ];

    public ILogger CreateLogger(string categoryName) => new Logger(this, categoryName);

    public void Dispose() { }

    private sealed class Logger(LogCollector collector, string category) : ILogger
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
        ) => collector.Entries.Enqueue((category, logLevel, formatter(state, exception)));
    }
}
