namespace AuditGen.AspNetCore.Identity.Changes;

/// <summary>
/// One thing that is true of a user or a role. A change is a difference between the facts before a write and after it.
/// </summary>
/// <param name="Kind">The kind of change that a difference is.</param>
/// <param name="Key">Tells it from other facts of its kind.</param>
/// <param name="Text">What a record may say of it. Null for a secret.</param>
/// <param name="Value">What is compared where the key stays the same. It is never written.</param>
internal sealed record Fact(AuditChangeKind Kind, string Key, string? Text, object? Value = null)
{
    public static List<AuditChange> ChangesBetween(IEnumerable<Fact> before, IEnumerable<Fact> after)
    {
        var (old, now) = (ByKey(before), ByKey(after));
        List<AuditChange> changes =
        [
            .. old.Where(fact => !now.ContainsKey(fact.Key))
                .Select(fact => new AuditChange(fact.Value.Kind, AuditChangeAction.Removed, Old: fact.Value.Text)),
        ];
        foreach (var (key, fact) in now)
        {
            if (!old.TryGetValue(key, out var previous))
            {
                changes.Add(new AuditChange(fact.Kind, AuditChangeAction.Added, New: fact.Text));
            }
            else if (!Equals(previous.Value, fact.Value))
            {
                // The same text for both would read as no change.
                var oldText = previous.Text == fact.Text ? null : previous.Text;
                changes.Add(new AuditChange(fact.Kind, AuditChangeAction.Changed, Old: oldText, New: fact.Text));
            }
        }

        return changes;
    }

    public bool IsAbout(Fact other) => Kind == other.Kind && Key == other.Key;

    private static Dictionary<(AuditChangeKind, string), Fact> ByKey(IEnumerable<Fact> facts) =>
        facts.DistinctBy(fact => (fact.Kind, fact.Key)).ToDictionary(fact => (fact.Kind, fact.Key));
}
