using Microsoft.Extensions.Logging;

namespace AuditGen;

/// <summary>
/// Writes one audit record for each execution of the method, when it ends.
/// On a <c>partial void</c> method without a body it declares an event: calling the method writes the record.
/// </summary>
/// <param name="eventType">The record's <c>event_type</c>, such as <c>ROLE_CHANGED</c>.</param>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class AuditEventAttribute(string eventType) : Attribute
{
    /// <summary>The record's <c>event_type</c>.</summary>
    public string EventType { get; } = eventType;

    /// <summary>The record's <c>action</c>, such as <c>GRANTED</c>.</summary>
    public string? Action { get; set; }

    /// <summary>The record's <c>level</c>. The default is <see cref="LogLevel.Information"/>.</summary>
    public LogLevel Level { get; set; } = LogLevel.Information;

    /// <summary>
    /// Writes a record only for a call that has a change or fails, for a method in which the change is one branch.
    /// Changes come from Identity, EF Core or <see cref="CurrentAudit.AddChange"/>.
    /// </summary>
    public bool WhenChanged { get; set; }

    /// <summary>The outcome of a declared event. A method with a body gets its outcome from how it ends.</summary>
    public AuditOutcome Outcome { get; set; }
}
