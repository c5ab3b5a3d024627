using AuditGen.CompilerServices;

namespace AuditGen;

/// <summary>
/// An audited method ran, but its record could not be kept. Thrown only with <see cref="AuditTrail.ThrowOnFailure"/>.
/// </summary>
public sealed class AuditWriteException : Exception
{
    private AuditWriteException(string message, Exception cause)
        : base($"The operation ran, but {message}: {cause.Message}", cause) { }

    internal static AuditWriteException NotKept(AuditEventDefinition definition, Exception cause) =>
        new($"its {definition.EventType} audit record could not be kept and went to standard error instead", cause);

    internal static AuditWriteException CannotBeKept(AuditEventDefinition waiting, Exception cause) =>
        new($"its transaction should not commit, since its {waiting.EventType} audit record cannot be kept", cause);
}
