using System.ComponentModel;
using System.Diagnostics;

namespace AuditGen.CompilerServices;

/// <summary>
/// A string argument as a field. Being a struct, it gives generic code an instantiation of its own, without look-ups.
/// </summary>
/// <param name="text">The argument.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[DebuggerStepThrough]
public readonly struct TextField(string? text) : IAuditFields
{
    bool IAuditFields.IsPlain => AuditValue.IsPlainText(text);

    AuditValue IAuditFields.this[int index] => AuditValue.Of(text);

    object? IAuditFields.ToObject(int index) => text;
}
