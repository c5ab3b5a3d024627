using AuditGen.Destinations;
using Microsoft.Extensions.Logging;

namespace AuditGen;

/// <summary>
/// Says where audit records go. A record that no destination takes goes to standard error,
/// as every record does when nothing is connected.
/// </summary>
public static class AuditLog
{
    /// <summary>The <see cref="ILogger"/> category of audit records.</summary>
    public const string Category = "SECURITY_AUDIT";

    /// <summary>
    /// Sends records to <paramref name="loggerFactory"/>, beside whatever else is connected, until the result is
    /// disposed.
    /// </summary>
    /// <param name="loggerFactory">It gets each record once, however often it is connected.</param>
    public static IDisposable Connect(ILoggerFactory loggerFactory) =>
        Connections.Add(new LoggerDestination(loggerFactory ?? throw new ArgumentNullException(nameof(loggerFactory))));

    /// <summary>Sends records to <paramref name="trail"/> until the result is disposed.</summary>
    /// <param name="trail">
    /// A record goes to one trail: the one whose scope it is in, else the one connected last.
    /// </param>
    public static IDisposable Connect(AuditTrail trail) =>
        Connections.Add(trail ?? throw new ArgumentNullException(nameof(trail)));
}
