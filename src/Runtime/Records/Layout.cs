namespace AuditGen.Records;

/// <summary>
/// The properties that a logger gets, in order, for the records of one event and outcome that have the same optional
/// values. Loggers read a record one index at a time, and this makes each read a single step.
/// </summary>
internal sealed class Layout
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
        slots.AddRange(
            fixedPart.Properties.Select(property => new Slot(property.Key, Source.Constant, Constant: property.Value))
        );
        AddIf(remarks?.Reason is not null, Envelope.FailureReason, Source.Reason);
        AddIf(hasTraceId, Envelope.TraceId, Source.TraceId);
        slots.AddRange(
            (context?.Properties ?? []).Select((property, index) => new Slot(property.Key, Source.Context, index))
        );
        slots.AddRange(
            fixedPart.Event.FieldNames.Select(
                (name, index) => new Slot(name, remarks is null ? Source.PlainField : Source.Field, index)
            )
        );
        AddIf(remarks?.Truncated is not null, Envelope.Truncated, Source.Truncated);
        AddIf(remarks?.Unread is not null, Envelope.Unread, Source.Unread);

        Template =
            "{event_type} {outcome}"
            + string.Concat(slots.Skip(FirstInMessage).Select(slot => $" {slot.Name}={{{slot.Name}}}"));
        var isAlwaysPrintable = Shape == 0 && fixedPart.IsPrintable;
        Slots =
        [
            .. slots,
            new(Envelope.MessageTemplate, Source.Template, Constant: isAlwaysPrintable ? Template : null),
        ];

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

    /// <summary>One bit for each optional value that a record has.</summary>
    public static int ShapeOf(bool hasTraceId, AuditContext? context, Remarks? remarks) =>
        ((context?.Shape ?? 0) << 5) | ((remarks?.Shape ?? 0) << 1) | (hasTraceId ? 1 : 0);

    public readonly record struct Slot(string Name, Source Source, int Index = 0, object? Constant = null);
}
