using System.ComponentModel;
using System.Diagnostics;

namespace AuditGen.CompilerServices;

/// <summary>
/// A number, flag, id or time as a field: immutable, so it is held as it is, and a logger gets it unconverted.
/// </summary>
/// <typeparam name="T">The argument's type.</typeparam>
/// <param name="value">The argument.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[DebuggerStepThrough]
public readonly struct ScalarField<T>(T value) : IAuditFields
    where T : struct
{
    bool IAuditFields.IsPlain => true;

    AuditValue IAuditFields.this[int index] => AuditValue.Of(value);

    object? IAuditFields.ToObject(int index) => value;
}
