namespace AuditGen.Calls;

/// <summary>
/// Pairs the store's report of a change with an equal one from above it, whichever comes first, so that it is listed
/// once.
/// </summary>
internal sealed class ChangeEchoes
{
    private readonly Dictionary<(AuditChange Change, bool IsConfirmed), Queue<int>> _unpaired = [];

    /// <summary>
    /// The position of the report that this one repeats. If there is none, this one is noted at
    /// <paramref name="position"/>.
    /// </summary>
    public int? TryPair(SeenChange seen, int position)
    {
        if (Unpaired(seen.Change, !seen.IsConfirmed) is { Count: > 0 } counterparts)
        {
            return counterparts.Dequeue();
        }

        Unpaired(seen.Change, seen.IsConfirmed).Enqueue(position);
        return null;
    }

    /// <summary>There may be several: two resets of one password are equal changes.</summary>
    private Queue<int> Unpaired(AuditChange change, bool isConfirmed)
    {
        if (!_unpaired.TryGetValue((change, isConfirmed), out var positions))
        {
            _unpaired[(change, isConfirmed)] = positions = new();
        }

        return positions;
    }
}
