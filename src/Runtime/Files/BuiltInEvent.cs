#if NET
using AuditGen.CompilerServices;
using Microsoft.Extensions.Logging;

namespace AuditGen.Files;

/// <summary>An event that AuditGen writes itself. AuditGen.AspNetCore compiles this file too.</summary>
internal sealed class BuiltInEvent(string eventType, LogLevel level, string? action, params string[] names)
{
    /// <summary>One definition for each set of fields that are known.</summary>
    private readonly AuditEventDefinition?[] _byShape = new AuditEventDefinition?[1 << names.Length];

    /// <summary>
    /// Takes a text, a list of texts or a <see cref="long"/> for each name. A null leaves its field out.
    /// </summary>
    public void Write(AuditVerdict verdict, params object?[] values) => Begin(values).Returned(verdict);

    /// <summary>Begins a call that claims changes, as that of a marked method does. End it in the same flow.</summary>
    public AuditCall<Fields> Begin(params object?[] values)
    {
        var shape = 0;
        var known = new List<AuditValue>(values.Length);
        for (var index = 0; index < values.Length; index++)
        {
            if (values[index] is { } value)
            {
                shape |= 1 << index;
                known.Add(ValueOf(value));
            }
        }

        var definition = _byShape[shape] ??= new(
            eventType,
            level,
            action,
            operation: null,
            [.. names.Where((_, index) => values[index] is not null)]
        );
        return new AuditCall<Fields>(definition, new Fields(known));
    }

    private static AuditValue ValueOf(object value) =>
        value switch
        {
            IEnumerable<string> texts => AuditValue.OfItems(texts, AuditValue.Of),
            long number => AuditValue.Of(number),
            _ => AuditValue.Of((string)value),
        };

    public readonly struct Fields(List<AuditValue> values) : IAuditFields
    {
        public bool IsPlain => values.TrueForAll(value => value.IsPlain);

        public AuditValue this[int index] => values[index];

        public object? ToObject(int index) => values[index].ToObject();
    }
}
#endif
