using System.Collections;
using System.Runtime.CompilerServices;
using AuditGen.CompilerServices;
using AuditGen.Context;

namespace AuditGen.Records;

/// <summary>
/// One finished record, as the typed state that <c>[LoggerMessage]</c> code hands to a logger: nothing is boxed or
/// formatted until a provider asks for it. Providers copy and box the whole struct, so it is kept as small as that
/// code's own.
/// </summary>
internal readonly partial struct RecordState<TFields> : IReadOnlyList<KeyValuePair<string, object?>>
    where TFields : struct, IAuditFields
{
    public static readonly Func<RecordState<TFields>, Exception?, string> Formatter = static (record, _) =>
        record.ToString();

    private readonly TFields _fields;
    private readonly Layout _layout;
    private readonly string? _traceId;
    private readonly AuditContext? _context;

    // A DateTime would be laid out next to the fields' own value types,
    // and the JIT copies such a run with a slow instruction.
    private readonly long _utcTicks;

    // With a parameter by reference, C# would build the struct elsewhere and then copy it.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RecordState(Layout layout, DateTime timestamp, CallOrigin origin, TFields fields)
    {
        _fields = fields;
        _layout = layout;
        _traceId = origin.TraceId;
        _context = origin.Context;
        _utcTicks = timestamp.Ticks;
    }

    public AuditEventDefinition Event => _layout.Fixed.Event;

    public DateTime Timestamp => new(_utcTicks, DateTimeKind.Utc);

    public int Count => _layout.Slots.Length;

    public KeyValuePair<string, object?> this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            ref readonly var slot = ref _layout.Slots[index];
            return new(slot.Name, slot.Constant ?? VaryingValue(slot));
        }
    }

    public IEnumerator<KeyValuePair<string, object?>> GetEnumerator()
    {
        for (int index = 0, count = Count; index < count; index++)
        {
            yield return this[index];
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public void WriteJsonLine(JsonBuffer json)
    {
        json.Raw("{\"timestamp\":"u8);
        json.Text(Timestamp);
        json.Raw(_layout.Fixed.Json);
        json.MemberIfKnown(Envelope.FailureReason, _layout.Remarks?.Reason);
        json.MemberIfKnown(Envelope.TraceId, _traceId);
        foreach (var property in _context?.Properties ?? [])
        {
            json.Name(property.Key);
            AuditValue.Of(property.Value).WriteTo(json);
        }

        var names = Event.JsonFieldNames;
        for (var index = 0; index < names.Length; index++)
        {
            json.Raw(names[index]);
            Field(index).WriteTo(json);
        }

        WriteNames(json, Envelope.Truncated, _layout.Remarks?.Truncated);
        WriteNames(json, Envelope.Unread, _layout.Remarks?.Unread);
        json.Raw("}\n"u8);
    }

    public string ToJsonLine()
    {
        var json = new JsonBuffer();
        WriteJsonLine(json);
        return json.ToString();
    }

    private static void WriteNames(JsonBuffer json, string member, string[]? names)
    {
        if (names is not null)
        {
            json.Name(member);
            AuditValue.WriteObject(json, names);
        }
    }

    // Two tests for the commonest sources are faster than the jump table of a switch.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private object? VaryingValue(in Layout.Slot slot)
    {
        if (slot.Source == Layout.Source.PlainField)
        {
            return Unsafe.AsRef(in _fields).ToObject(slot.Index);
        }

        return slot.Source == Layout.Source.Timestamp ? Timestamp : OtherValue(slot);
    }

    private object? OtherValue(in Layout.Slot slot) =>
        slot.Source switch
        {
            Layout.Source.Field => Field(slot.Index).ToObject(),
            Layout.Source.Reason => _layout.Remarks!.Reason,
            Layout.Source.TraceId => _traceId,
            Layout.Source.Context => _context!.Properties[slot.Index].Value,
            Layout.Source.Truncated => _layout.Remarks!.Truncated,
            Layout.Source.Unread => _layout.Remarks!.Unread,
            _ => SafeTemplate(),
        };

    // Through a type parameter, the compiler cannot know that the struct is readonly, and would copy it for each field.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private AuditValue Field(int index) => Unsafe.AsRef(in _fields)[index];
}
