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
        var eventType = definition.Id.Name!;
        KeyValuePair<string, object?>[] properties =
        [
            new(Envelope.Level, definition.Level.ToString()),
            new(Envelope.EventType, eventType),
            new(Envelope.Outcome, outcome),
            new(Envelope.Action, definition.Action),
            new(Envelope.Operation, definition.Operation),
        ];
        Properties = Array.FindAll(properties, property => property.Value is not null);

        var json = new JsonBuffer();
        foreach (var property in Properties)
        {
            json.Name(property.Key);
            json.Text(((string)property.Value!).AsSpan());
        }

        Json = json.Written.ToArray();
        Headline = Encoding.UTF8.GetBytes(
            $"{string.Concat(eventType.Where(character => !PrintableText.IsUnprintable(character)))} {outcome}"
        );
        IsPrintable = Array.TrueForAll(Properties, property => PrintableText.Is((string?)property.Value));
    }

    public AuditEventDefinition Event { get; }

    public KeyValuePair<string, object?>[] Properties { get; }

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
