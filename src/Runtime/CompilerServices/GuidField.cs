using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace AuditGen.CompilerServices;

/// <summary>
/// A <see cref="Guid"/> argument as a field. It is held as two numbers, which the JIT keeps in registers: a struct with
/// a whole <see cref="Guid"/> in it is moved through memory, and each move waits for the one before.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[DebuggerStepThrough]
public readonly struct GuidField : IAuditFields
{
    private readonly long _first;
    private readonly long _second;

    /// <summary>Holds the argument.</summary>
    /// <param name="value">The argument.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public GuidField(Guid value)
    {
        ref var halves = ref Unsafe.As<Guid, GuidField>(ref value);
        (_first, _second) = (halves._first, halves._second);
    }

    bool IAuditFields.IsPlain => true;

    private Guid Value => Unsafe.As<GuidField, Guid>(ref Unsafe.AsRef(in this));

    AuditValue IAuditFields.this[int index] => AuditValue.Of(Value);

    object? IAuditFields.ToObject(int index) => Value;
}
