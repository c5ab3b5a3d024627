namespace AuditGen;

/// <summary>An audited method ran, but its record could not be kept. Thrown only with <see cref="AuditTrail.ThrowOnFailure"/>.</summary>
public sealed class AuditWriteException : Exception
{
    internal AuditWriteException(string eventType, Exception cause)
        : base(
            $"The operation ran, but its {eventType} audit record could not be kept and went to standard error instead: {cause.Message}",
            cause
        ) { }
}
