using AuditGen.Generator.Model;
using AuditGen.Shared.Fields;
using AuditGen.Shared.Text;

namespace AuditGen.Generator.Emit;

/// <summary>Writes the expression that copies a field out of its argument.</summary>
/// <param name="locals">Names for lambda parameters.</param>
/// <param name="auditValue">The name of <c>AuditValue</c> where the expression stands.</param>
internal sealed class ValueExpressions(Locals locals, string auditValue)
{
    public string Of(Field field) => field.PlainType is null ? Of(field.Source, field.Shape, depth: 1) : field.Source;

    private string Of(string value, ValueShape shape, int depth)
    {
        var opened = shape.IsNullableStruct ? $"{value}.GetValueOrDefault()" : value;
        var item = locals[depth == 1 ? "it" : $"it{depth}"];
        return shape.Kind switch
        {
            ValueKind.Scalar => $"{auditValue}.Of({value})",
            ValueKind.Dynamic => $"{auditValue}.Of((object){value})",
            ValueKind.Enum => $"{auditValue}.OfEnum({value})",
            ValueKind.Characters when shape.Inner!.Kind == ValueKind.Sequence =>
                $"{auditValue}.OfMember({value}, {item} => {auditValue}.OfText({item}))",
            ValueKind.Characters => $"{auditValue}.OfText({AsSpan(shape.Inner!.Kind)})",
            ValueKind.Sequence => $"{auditValue}.OfItems({opened}, {item} => {Of(item, shape.Inner!, depth + 1)})",
            ValueKind.Span or ValueKind.Memory =>
                $"{auditValue}.OfSpan({AsSpan(shape.Kind)}, {item} => {Of(item, shape.Inner!, depth + 1)})",
            _ =>
                $"{auditValue}.OfMember({value}, {item} => {Of($"{item}{(shape.IsNullableStruct ? ".Value" : "")}.{CodeText.Escape(shape.Member!)}", shape.Inner!, depth + 1)})",
        };

        string AsSpan(ValueKind kind) => kind == ValueKind.Memory ? $"{opened}.Span" : value;
    }
}
