using AuditGen.Records;

namespace AuditGen.CompilerServices;

// Collections are copied on entry, because the method may change them.
public readonly partial struct AuditValue
{
    /// <summary>
    /// Copies a collection. A lazy sequence is left unread: enumerating it could run a query, or use it up.
    /// </summary>
    /// <typeparam name="T">The type of the items.</typeparam>
    /// <param name="items">The argument.</param>
    /// <param name="read">Copies one item.</param>
    public static AuditValue OfItems<T>(IEnumerable<T>? items, Func<T, AuditValue> read)
    {
        if (items is not (IReadOnlyCollection<T> or ICollection<T> or System.Collections.ICollection))
        {
            return items is null ? default : Unread;
        }

        try
        {
            return OfFirstItems(items, read);
        }
        catch (Exception)
        {
            // Another thread changed it, or it is a default ImmutableArray.
            return Unread;
        }
    }

    /// <inheritdoc cref="OfSpan{T}(ReadOnlySpan{T}, Func{T, AuditValue})"/>
    public static AuditValue OfSpan<T>(Span<T> items, Func<T, AuditValue> read) => OfSpan((ReadOnlySpan<T>)items, read);

    /// <summary>Copies a span.</summary>
    /// <typeparam name="T">The type of the items.</typeparam>
    /// <param name="items">The argument.</param>
    /// <param name="read">Copies one item.</param>
    public static AuditValue OfSpan<T>(ReadOnlySpan<T> items, Func<T, AuditValue> read)
    {
        var copies = new AuditValue[Math.Min(items.Length, Limits.Items)];
        var (isCut, isUnread) = (items.Length > Limits.Items, false);
        for (var index = 0; index < copies.Length; index++)
        {
            copies[index] = OfMember(items[index], read);
            isCut |= copies[index].IsCut;
            isUnread |= copies[index].IsUnread;
        }

        return new AuditValue(Kind.List, reference: copies, isCut: isCut, isUnread: isUnread);
    }

    /// <summary>A record's <c>changes</c>.</summary>
    internal static AuditValue Of(ChangeList changes, bool isUncertain) =>
        new(Kind.Changes, reference: changes, isCut: changes.IsCut, isUnread: isUncertain);

    /// <summary>Reads one item past the limit, to know whether the list is cut.</summary>
    private static AuditValue OfFirstItems<T>(IEnumerable<T> items, Func<T, AuditValue> read) =>
        OfSpan(new ReadOnlySpan<T>([.. items.Take(Limits.Items + 1)]), read);
}
