namespace AuditGen.AspNetCore.Tests.Support;

/// <summary>
/// Reads just enough of an OTLP export request, given as one character a byte, to list its records' attributes.
/// </summary>
public static class Otlp
{
    public static IEnumerable<string> Attributes(string request) =>
        from resource in Fields(request)[1]
        from scope in Fields(resource)[2]
        from record in Fields(scope)[2]
        from attribute in Fields(record)[6].Select(Fields)
        select $"{attribute[1].Single()}={attribute[2].Select(Value).SingleOrDefault()}";

    private static string Value(string any) =>
        Fields(any).SingleOrDefault() switch
        {
            { Key: 5 } array => $"[{string.Join(',', Fields(array.Single())[1].Select(Value))}]",
            var scalar => scalar?.Single() ?? "",
        };

    private static ILookup<int, string> Fields(string message)
    {
        var fields = new List<(int Number, string Value)>();
        var position = 0;
        while (position < message.Length)
        {
            var tag = Number();
            fields.Add(
                (
                    (int)(tag >> 3),
                    (tag & 7) switch
                    {
                        0 => $"{Number()}",
                        1 => Bytes(8),
                        5 => Bytes(4),
                        _ => Bytes((int)Number()),
                    }
                )
            );
        }

        return fields.ToLookup(field => field.Number, field => field.Value);

        string Bytes(int count) => message[position..(position += count)];

        long Number() =>
            message[position++] is var next and >= '\x80' ? (next & 0x7fL) | (Number() << 7) : message[position - 1];
    }
}
