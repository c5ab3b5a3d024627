using System.Text;
using AuditGen.CompilerServices;

namespace AuditGen.Records;

/// <summary>
/// What all records of one event and outcome share, prepared once in each form that they are written in.
/// </summary>
internal sealed class FixedPart
{
    private volatile Layout? _layouts;

    public FixedPart(AuditEventDefinition definition, string outcome)
    {
        Event = definition;
        (string Name, string? Text)[] properties =
        [
            (Envelope.Level, definition.Level.ToString()),
            (Envelope.EventType, definition.EventType),
            (Envelope.Outcome, outcome),
            (Envelope.Action, definition.Action),
            (Envelope.Operation, definition.Operation),
        ];
        Properties = Array.FindAll(properties, property => property.Text is not null);

        var json = new JsonBuffer();
        foreach (var (name, text) in Properties)
        {
            json.MemberIfKnown(name, text);
        }

        Json = json.Written.ToArray();
        var printableType = string.Concat(definition.EventType.Where(letter => !PrintableText.IsUnprintable(letter)));
        Headline = Encoding.UTF8.GetBytes($"{printableType} {outcome}");
        IsPrintable = Array.TrueForAll(Properties, property => PrintableText.Is(property.Text));
    }

    public AuditEventDefinition Event { get; }

    public (string Name, string? Text)[] Properties { get; }

    public byte[] Json { get; }

    public byte[] Headline { get; }

    public bool IsPrintable { get; }

    public Layout LayoutFor(bool hasTraceId, AuditContext? context, Remarks? remarks)
    {
        var shape = Layout.ShapeOf(hasTraceId, context, remarks);
        var layout = _layouts;
        while (layout is not null && layout.Shape != shape)
        {
            layout = layout.Next;
        }

        // A race may drop a layout, which is then built again.
        return layout ?? (_layouts = new Layout(this, hasTraceId, context, remarks, next: _layouts));
    }
}
