using System.Runtime.CompilerServices;
using AuditGen.CompilerServices;
using AuditGen.Context;

namespace AuditGen.Records;

/// <summary>
/// The properties that a logger gets, in order, for the records of one event and outcome that have the same optional
/// values. Loggers read a record one index at a time, and this makes each read a single step.
/// </summary>
internal sealed record Layout
{
    /// <summary>
    /// The timestamp, level, event type and outcome are in the headline or in the provider's own prefix.
    /// </summary>
    public const int FirstInMessage = 4;

    public Layout(FixedPart fixedPart, bool hasTraceId, AuditContext? context, Remarks? remarks, Layout? next)
    {
        Fixed = fixedPart;
        Shape = ShapeOf(hasTraceId, context, remarks);
        Next = next;

        List<Slot> slots = [new(Envelope.Timestamp, Source.Timestamp)];
        slots.AddRange(fixedPart.Properties.Select(ConstantSlot));
        AddIf(remarks?.Reason is not null, Envelope.FailureReason, Source.Reason);
        AddIf(hasTraceId, Envelope.TraceId, Source.TraceId);
        AddEach(context?.Properties.Select(property => property.Key) ?? [], Source.Context);
        AddEach(fixedPart.Event.FieldNames, remarks is null ? Source.PlainField : Source.Field);
        AddIf(remarks?.Truncated is not null, Envelope.Truncated, Source.Truncated);
        AddIf(remarks?.Unread is not null, Envelope.Unread, Source.Unread);

        var placeholders = slots.Skip(FirstInMessage).Select(slot => $" {slot.Name}={{{slot.Name}}}");
        Template = "{event_type} {outcome}" + string.Concat(placeholders);
        var isAlwaysPrintable = Shape == 0 && fixedPart.IsPrintable;
        slots.Add(new(Envelope.MessageTemplate, Source.Template, Constant: isAlwaysPrintable ? Template : null));
        Slots = [.. slots];

        static Slot ConstantSlot((string Name, string? Text) property) =>
            new(property.Name, Source.Constant, Constant: property.Text);

        void AddEach(IEnumerable<string> names, Source source) =>
            slots.AddRange(names.Select((name, index) => new Slot(name, source, index)));

        void AddIf(bool isPresent, string name, Source source)
        {
            if (isPresent)
            {
                slots.Add(new(name, source));
            }
        }
    }

    /// <summary>Where a property's value comes from.</summary>
    public enum Source
    {
        Constant,
        PlainField,
        Timestamp,
        Field,
        Reason,
        TraceId,
        Context,
        Truncated,
        Unread,
        Template,
    }

    public FixedPart Fixed { get; }

    public int Shape { get; }

    /// <summary>
    /// Another layout of the same event and outcome. An event meets only a few, so a list is the fastest cache.
    /// </summary>
    public Layout? Next { get; }

    public string Template { get; }

    public Slot[] Slots { get; }

    /// <summary>
    /// Set only in a copy that one record has to itself. In the state, the reference would make every record slower.
    /// </summary>
    public Remarks? Remarks { get; private init; }

    /// <summary>The layout of one record. It is shared, unless the record has remarks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Layout For<TFields>(
        AuditEventDefinition definition,
        AuditVerdict verdict,
        CallOrigin origin,
        in TFields fields
    )
        where TFields : struct, IAuditFields
    {
        var fixedPart = verdict.IsFailure ? definition.OnFailure : definition.OnSuccess;
        var remarks = Remarks.Of(definition, verdict, origin.Context, fields);
        var shared = fixedPart.LayoutFor(origin.TraceId is not null, origin.Context, remarks);
        return remarks is null ? shared : shared with { Remarks = remarks };
    }

    /// <summary>One bit for each optional value that a record has.</summary>
    public static int ShapeOf(bool hasTraceId, AuditContext? context, Remarks? remarks) =>
        ((context?.Shape ?? 0) << 5) | ((remarks?.Shape ?? 0) << 1) | (hasTraceId ? 1 : 0);

    public readonly record struct Slot(string Name, Source Source, int Index = 0, object? Constant = null);
}
