namespace AuditGen.Calls;

/// <summary>
/// Pairs the store's report of a change with an equal one from above it, whichever comes first, so that it is listed
/// once.
/// </summary>
internal sealed class ChangeEchoes
{
    private readonly Dictionary<(AuditChange Change, bool IsConfirmed), int> _unpaired = [];

    /// <summary>
    /// The position of the report that this one repeats. If there is none, this one is noted at
    /// <paramref name="position"/>.
    /// </summary>
    public int? TryPair(SeenChange seen, int position)
    {
        var counterpart = (seen.Change, !seen.IsConfirmed);
        if (_unpaired.TryGetValue(counterpart, out var earlier))
        {
            _unpaired.Remove(counterpart);
            return earlier;
        }

        _unpaired[(seen.Change, seen.IsConfirmed)] = position;
        return null;
    }
}
