using AuditGen.Context;
using AuditGen.Destinations;
using AuditGen.Transactions;
using Microsoft.Extensions.Logging;

namespace AuditGen;

/// <summary>The destinations of one host: a sink that keeps its records, and the logging that mirrors them.</summary>
/// <param name="sink">
/// Keeps the records. One that it fails to keep goes to standard error, even if a logger took it.
/// </param>
/// <param name="loggerFactory">Also gets the records.</param>
public sealed class AuditTrail(IAuditSink? sink, ILoggerFactory? loggerFactory = null)
{
    /// <summary>
    /// Whether an audited call throws <see cref="AuditWriteException"/> when the sink fails.
    /// The method has run by then, and an exception of its own is never replaced.
    /// A call whose record waits for a transaction writes an <c>AUDIT_WAITING</c> line, so that it throws before the
    /// commit.
    /// </summary>
    public bool ThrowOnFailure { get; set; }

    /// <summary>
    /// Whether e-mail addresses stand in <c>changes</c>, and in the fields that say whom a record is about when it has
    /// no user id. A parameter that is one is recorded either way.
    /// </summary>
    public bool RecordEmailAddresses { get; set; } = true;

    /// <summary>
    /// Whether a change that a store reports outside any marked call gets an <c>ACCOUNT_CHANGED</c> record.
    /// </summary>
    public bool RecordUnclaimedChanges { get; set; } = true;

    /// <summary>Where timestamps come from, if not the system clock. That one stands in if it throws.</summary>
    public Func<DateTimeOffset>? Clock { get; set; }

    internal IAuditSink? Sink { get; } = sink;

    internal LoggerDestination? Logger { get; } = loggerFactory is null ? null : new LoggerDestination(loggerFactory);

    /// <summary>
    /// The context that the innermost <see cref="BeginScope"/> of the current asynchronous flow was given, among those
    /// of this type.
    /// </summary>
    /// <typeparam name="TSource">A host's own kind of context, such as its request.</typeparam>
    public static TSource? FindContext<TSource>()
        where TSource : class, IAuditContextSource => AmbientScope.Find<TSource>();

    /// <summary>
    /// Writes this trail's records that still wait for a transaction, as in doubt. Disconnecting the trail does so too.
    /// </summary>
    public void WriteWaitingRecords() => WaitingRecords.WriteWhere(call => call.Writer.Trail == this);

    /// <summary>
    /// Sends the records of the current asynchronous flow to this trail until the result is disposed.
    /// </summary>
    /// <param name="context">Gives those records their context. With null they keep the current one.</param>
    public IDisposable BeginScope(IAuditContextSource? context = null)
    {
        var outer = AmbientScope.Current;
        return AmbientScope.Enter(outer, context ?? outer?.Source, this, outer?.Capture);
    }
}
