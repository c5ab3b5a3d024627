using AuditGen.Generator.Model;
using AuditGen.Shared.Fields;
using AuditGen.Shared.Text;

namespace AuditGen.Generator.Emit;

/// <summary>Writes the expression that copies a call's fields out of its arguments.</summary>
/// <param name="locals">Names for lambda parameters.</param>
/// <param name="receiver">What <c>this</c> is called where the expression stands.</param>
/// <param name="isInUsersType">There the runtime's namespace is not imported.</param>
internal sealed class FieldExpressions(Locals locals, string? receiver, bool isInUsersType = false)
{
    /// <summary>The most arguments that <c>AuditFields.Of</c> takes. The last can be another such call.</summary>
    private const int MostArguments = 4;

    private string Value => Service("AuditValue");

    /// <summary>The name of one of the runtime's types, in full where a short one would not find it.</summary>
    public string Service(string name) =>
        isInUsersType || locals[name] != name ? $"global::AuditGen.CompilerServices.{name}" : name;

    /// <summary>The event's fields, read after the request has been told what to mask in its path.</summary>
    public string Of(Event definition) =>
        definition.RouteSecrets.Aggregate(Of(definition.Fields), (fields, secret) =>
            $"{Service("AuditPath")}.Withhold({secret}, {fields})"
        );

    public string Of(IEnumerable<Field> fields) => Join([.. fields.Select(Of)]);

    private string Join(List<string> fields)
    {
        if (fields.Count > MostArguments)
        {
            fields = [.. fields.Take(MostArguments - 1), Join([.. fields.Skip(MostArguments - 1)])];
        }

        return fields switch
        {
            [] => $"{Service("AuditFields")}.None",
            [var only] => only,
            _ => $"{Service("AuditFields")}.Of({CodeWriter.Join(fields)})",
        };
    }

    private string Of(Field field) =>
        field.PlainType switch
        {
            null => Of(field.Source ?? receiver!, field.Shape, depth: 1),
            "string" => $"new {Service("TextField")}({field.Source})",
            "global::System.Guid" => $"new {Service("GuidField")}({field.Source})",
            var scalar => $"new {Service("ScalarField")}<{scalar}>({field.Source})",
        };

    private string Of(string value, ValueShape shape, int depth)
    {
        var opened = shape.IsNullableStruct ? $"{value}.GetValueOrDefault()" : value;
        var item = locals[depth == 1 ? "it" : $"it{depth}"];
        return shape.Kind switch
        {
            ValueKind.Scalar => $"{Value}.Of({value})",
            ValueKind.PersonalName => $"{Value}.OfPersonalName({value})",
            ValueKind.Dynamic => $"{Value}.Of((object){value})",
            ValueKind.Enum => $"{Value}.OfEnum({value})",
            ValueKind.Characters when shape.Inner!.Kind == ValueKind.Sequence =>
                $"{Value}.OfMember({value}, {item} => {Value}.OfText({item}))",
            ValueKind.Characters => $"{Value}.OfText({AsSpan(shape.Inner!.Kind)})",
            ValueKind.Sequence => $"{Value}.OfItems({opened}, {item} => {Inner(item)})",
            ValueKind.Span or ValueKind.Memory => $"{Value}.OfSpan({AsSpan(shape.Kind)}, {item} => {Inner(item)})",
            _ => $"{Value}.OfMember({value}, {item} => {Guard()}{Inner(Member(shape.Member!))})",
        };

        string AsSpan(ValueKind kind) => kind == ValueKind.Memory ? $"{opened}.Span" : value;

        string Inner(string source) => Of(source, shape.Inner!, depth + 1);

        string Member(string name) => $"{item}{(shape.IsNullableStruct ? ".Value" : "")}.{CodeText.Escape(name)}";

        string Guard() =>
            shape.Unless is { } better ? $"!string.IsNullOrEmpty({Member(better)}) ? default({Value}) : " : "";
    }
}
