using AuditGen.Transactions;

namespace AuditGen.Destinations;

/// <summary>What is connected now. Each change publishes a new instance, so writers never lock.</summary>
internal sealed class Connections
{
    private static readonly List<Connection> Open = [];
    private static volatile Connections s_current = new();

    private Connections()
    {
        var destinations = Open.Select(connection => connection.Destination).ToList();
        Trail = destinations.OfType<AuditTrail>().LastOrDefault();
        Loggers =
        [
            .. destinations.OfType<LoggerDestination>().GroupBy(logger => logger.Factory).Select(same => same.First()),
        ];
    }

    public static Connections Current => s_current;

    public AuditTrail? Trail { get; }

    public LoggerDestination[] Loggers { get; }

    public static IDisposable Add(object destination)
    {
        var connection = new Connection(destination);
        Change(() => Open.Add(connection));
        return connection;
    }

    /// <summary>Whether the logger's factory is connected, through that logger or another.</summary>
    public bool Reach(LoggerDestination logger) => Array.Exists(Loggers, open => open.Factory == logger.Factory);

    private static void Change(Action change)
    {
        lock (Open)
        {
            change();
            s_current = new Connections();
        }
    }

    private sealed class Connection(object destination) : IDisposable
    {
        public object Destination { get; } = destination;

        public void Dispose()
        {
            var wasOpen = false;
            Change(() => wasOpen = Open.Remove(this));
            if (wasOpen)
            {
                WaitingRecords.WriteWhere(call => call.Writer.IsStrandedWithout(Destination));
            }
        }
    }
}
