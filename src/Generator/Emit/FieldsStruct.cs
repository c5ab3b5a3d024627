using AuditGen.Generator.Model;
using AuditGen.Shared.Text;

namespace AuditGen.Generator.Emit;

/// <summary>Writes the typed state of an event: its fields side by side, so that a record allocates nothing.</summary>
internal static class FieldsStruct
{
    public static void Write(CodeWriter code, string name, IReadOnlyList<Field> fields)
    {
        using (code.Block($"private readonly struct {name} : IAuditFields"))
        {
            if (fields.Count > 0)
            {
                foreach (var field in fields)
                {
                    code.Line($"private readonly {field.StoredType} _{field.Name};");
                }

                code.Paragraph();
                using (
                    code.Block(
                        $"public {name}({CodeWriter.Join(fields.Select(field => $"{field.StoredType} {CodeText.Escape(field.Name)}"))})"
                    )
                )
                {
                    foreach (var field in fields)
                    {
                        code.Line($"_{field.Name} = {CodeText.Escape(field.Name)};");
                    }
                }
            }

            var checks = fields
                .Where(field => field.PlainType is null or "string")
                .Select(field =>
                    field.PlainType is null ? $"_{field.Name}.IsPlain" : $"AuditValue.IsPlainText(_{field.Name})"
                )
                .DefaultIfEmpty("true");
            code.Line($"public bool IsPlain => {string.Join(" && ", checks)};");
            code.Paragraph();
            WriteSwitch(
                code,
                ["public AuditValue this[int index]", "get"],
                fields.Select(field => field.PlainType is null ? $"_{field.Name}" : $"AuditValue.Of(_{field.Name})")
            );
            WriteSwitch(
                code,
                ["public object ToObject(int index)"],
                fields.Select(field => field.PlainType is null ? $"_{field.Name}.ToObject()" : $"_{field.Name}")
            );
        }
    }

    private static void WriteSwitch(CodeWriter code, string[] headers, IEnumerable<string> values)
    {
        using (code.Block([.. headers, "switch (index)"]))
        {
            foreach (var line in values.Select((value, index) => $"case {index}: return {value};"))
            {
                code.Line(line);
            }

            code.Line("default: return default;");
        }
    }
}
