using System.Collections;
using System.Runtime.CompilerServices;

namespace AuditGen.Generator.Model;

/// <summary>An immutable array that equals another with the same items, as everything in a cached model must.</summary>
[CollectionBuilder(typeof(EquatableArray), nameof(EquatableArray.Create))]
internal sealed class EquatableArray<T>(T[] items) : IEquatable<EquatableArray<T>>, IReadOnlyList<T>
{
    public int Count => items.Length;

    public T this[int index] => items[index];

    public bool Equals(EquatableArray<T>? other) =>
        ReferenceEquals(this, other) || (other?.Count == Count && items.SequenceEqual(other));

    public override bool Equals(object? obj) => Equals(obj as EquatableArray<T>);

    public override int GetHashCode() =>
        items.Aggregate(Count, (hash, item) => unchecked((hash * 31) + (item?.GetHashCode() ?? 0)));

    public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)items).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

internal static class EquatableArray
{
    public static EquatableArray<T> Create<T>(ReadOnlySpan<T> items) => new(items.ToArray());

    /// <summary>
    /// The first item for each key, sorted by key: the same whatever order the files came in, and whatever was declared
    /// twice.
    /// </summary>
    public static EquatableArray<T> DistinctInOrder<T>(this IEnumerable<T> items, Func<T, string> key) =>
        [.. items.GroupBy(key).OrderBy(same => same.Key, StringComparer.Ordinal).Select(same => same.First())];
}
