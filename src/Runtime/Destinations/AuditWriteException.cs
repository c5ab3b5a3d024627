using AuditGen.CompilerServices;

namespace AuditGen;

/// <summary>
/// An audited method ran, but its record could not be kept. Thrown only with <see cref="AuditTrail.ThrowOnFailure"/>.
/// </summary>
public sealed class AuditWriteException : Exception
{
    private AuditWriteException(string message, Exception cause)
        : base($"The operation ran, but {message}: {cause.Message}", cause) { }

    /// <summary>Null without a failure.</summary>
    internal static AuditWriteException? NotKept(AuditEventDefinition definition, Exception? failure) =>
        failure is null
            ? null
            : new(
                $"its {definition.Id.Name} audit record could not be kept and went to standard error instead",
                failure
            );

    /// <inheritdoc cref="NotKept"/>
    internal static AuditWriteException? CouldNotBeKept(AuditEventDefinition definition, Exception? failure) =>
        failure is null
            ? null
            : new(
                $"its transaction should not commit, since its {definition.Id.Name} audit record cannot be kept",
                failure
            );
}
