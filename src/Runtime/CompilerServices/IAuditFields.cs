using System.ComponentModel;

namespace AuditGen.CompilerServices;

/// <summary>The fields of one call, held in a struct.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IAuditFields
{
    /// <summary>
    /// Whether every value is <see cref="AuditValue.IsPlain"/>, as nearly all are. Records then skip the checks on
    /// each.
    /// </summary>
    bool IsPlain { get; }

    /// <summary>The value for the name at that index of the <see cref="AuditEventDefinition"/>.</summary>
    /// <param name="index">The field's position.</param>
    AuditValue this[int index] { get; }

    /// <summary>
    /// The value as a logger gets it. Called only when <see cref="IsPlain"/>, so it need not apply the limits.
    /// </summary>
    /// <param name="index">The field's position.</param>
    object? ToObject(int index);
}
