#if NET
using AuditGen.CompilerServices;
using Microsoft.Extensions.Logging;

namespace AuditGen.Files;

/// <summary>An event that AuditGen writes itself. AuditGen.AspNetCore compiles this file too.</summary>
internal sealed class BuiltInEvent(string eventType, LogLevel level, string? action, params string[] names)
{
    /// <summary>One definition for each set of fields that are known.</summary>
    private readonly AuditEventDefinition?[] _byShape = new AuditEventDefinition?[1 << names.Length];

    /// <summary>Takes a text or a list of texts for each name. A null leaves its field out.</summary>
    public void Write(AuditVerdict verdict, params object?[] values)
    {
        var shape = 0;
        var known = new List<AuditValue>(values.Length);
        for (var index = 0; index < values.Length; index++)
        {
            if (values[index] is { } value)
            {
                shape |= 1 << index;
                known.Add(
                    value is IEnumerable<string> texts
                        ? AuditValue.OfItems(texts, AuditValue.Of)
                        : AuditValue.Of((string)value)
                );
            }
        }

        var definition = _byShape[shape] ??= new(
            eventType,
            level,
            action,
            operation: null,
            [.. names.Where((_, index) => values[index] is not null)]
        );
        new AuditCall<Fields>(definition, new Fields(known)).Returned(verdict);
    }

    private readonly struct Fields(List<AuditValue> values) : IAuditFields
    {
        public bool IsPlain => values.TrueForAll(value => value.IsPlain);

        public AuditValue this[int index] => values[index];

        public object? ToObject(int index) => values[index].ToObject();
    }
}
#endif
