using AuditGen.CompilerServices;

namespace AuditGen.Calls;

/// <summary>The fields of a call that has ended: its arguments, under what it set itself.</summary>
internal struct AmendedFields<TFields>(TFields arguments, CallInProgress call) : IAuditFields
    where TFields : struct, IAuditFields
{
    // Not readonly: through a type parameter, each read of a readonly field would copy it.
#pragma warning disable IDE0044
    private TFields _arguments = arguments;
#pragma warning restore IDE0044

    public bool IsPlain => _arguments.IsPlain && call.HasPlainValues;

    public AuditValue this[int index] =>
        call.Event.Amendments.ValueIndexOf(index) is >= 0 and var set ? call.ValueAt(set) : _arguments[index];

    public object? ToObject(int index) => this[index].ToObject();
}
