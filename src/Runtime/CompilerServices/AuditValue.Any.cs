using System.Collections;
using System.Collections.Concurrent;

namespace AuditGen.CompilerServices;

// For CurrentAudit, where no generated code picks the way to copy a value.
public readonly partial struct AuditValue
{
    /// <summary>Copies a scalar or a collection of them.</summary>
    internal static AuditValue OfAny<T>(T value)
    {
        var scalar = OfAnyScalar(value);
        return scalar.IsUnread && value is ICollection items and not IEnumerable<byte>
            ? OfMember(items, static items => OfFirstItems(items.Cast<object?>(), OfAnyScalar))
            : scalar;
    }

    internal static AuditValue OfAnyItems<T>(IEnumerable<T>? items) =>
        items switch
        {
            // Binary data is a key, a hash or a file far more often than a list of small numbers.
            IEnumerable<byte> => Unread,
            char[] characters => OfText(characters),
            string text => Of(text),
            _ => OfItems(items, OfAnyScalar),
        };

    private static AuditValue OfAnyScalar<T>(T value) => typeof(T).IsEnum ? Of(EnumNames<T>.Of(value)) : Of(value);

    /// <summary>
    /// Without the constraint that <see cref="OfEnum{T}(T)"/> has, asking an enum for its name boxes it.
    /// </summary>
    private static class EnumNames<T>
    {
        private const int MostKept = 256;

#pragma warning disable CS8714 // An enum is never null.
        private static readonly ConcurrentDictionary<T, string?> Known = new();
#pragma warning restore CS8714

        public static string? Of(T value)
        {
            if (Known.TryGetValue(value, out var name))
            {
                return name;
            }

            name = value!.ToString();
            return Known.Count < MostKept ? Known.GetOrAdd(value, name) : name;
        }
    }
}
