namespace AuditGen.AspNetCore.Identity.Changes;

/// <summary>Finds what one call did to one facet, by asking the store before and after.</summary>
internal sealed class FacetWatch
{
    private readonly Facet _facet;
    private readonly Effect _effect;
    private readonly object?[] _arguments;
    private Fact[]? _before;
    private bool _isIntentOpen = true;

    private FacetWatch(Facet facet, Effect effect, object?[] arguments, Fact[]? before) =>
        (_facet, _effect, _arguments, _before) = (facet, effect, arguments, before);

    public static async Task<FacetWatch> BeginAsync(Subject subject, Facet facet, Effect effect, object?[] arguments) =>
        new(facet, effect, arguments, await subject.ReadAsync(facet).ConfigureAwait(false));

    /// <summary>For a call inside the first one. Its arguments are nearer to what the store is given.</summary>
    public FacetWatch For(Effect effect, object?[] arguments) => new(_facet, effect, arguments, _before);

    /// <summary>The changes since it was last asked, after a call that succeeded.</summary>
    /// <param name="subject">The user or role.</param>
    /// <param name="wasSaved">
    /// Whether the store was told to save, unlike by an override that found nothing to do.
    /// </param>
    public async Task<List<AuditChange>> TakeChangesAsync(Subject subject, bool wasSaved)
    {
        var before = _before;
        var changes = Advance(before is null ? null : await subject.ReadAsync(_facet).ConfigureAwait(false));

        // A store that cannot be read, or that saves later as a unit of work does, leaves only the arguments to go by.
        if (changes.Count == 0 && wasSaved && _isIntentOpen)
        {
            changes = IntendedChanges(before);
        }

        _isIntentOpen &= changes.Count == 0;
        return _effect == Effect.Replaces ? AsReplacement(changes) : changes;
    }

    /// <summary>
    /// What a call that failed has changed all the same, as the first of two roles where the second was refused.
    /// </summary>
    public async Task<List<AuditChange>> TakeRemainsAsync(Subject subject)
    {
        if (_before is null)
        {
            return [];
        }

        var seen = await subject.ReadAsync(_facet).ConfigureAwait(false);
        if (seen is null || _before.SequenceEqual(seen))
        {
            return [];
        }

        // Some stores keep these in the object, where they have changed without being saved.
        return await subject.ReloadAsync().ConfigureAwait(false) is { } stored
            ? Advance(await stored.ReadAsync(_facet).ConfigureAwait(false))
            : [];
    }

    private static List<AuditChange> AsReplacement(List<AuditChange> changes)
    {
        if (changes is not [{ Action: AuditChangeAction.Removed } old, { Action: AuditChangeAction.Added } added])
        {
            return changes;
        }

        return [added with { Action = AuditChangeAction.Changed, Old = old.Old }];
    }

    private List<AuditChange> Advance(Fact[]? after)
    {
        if (_before is null || after is null)
        {
            return [];
        }

        var changes = Fact.ChangesBetween(_before, after);
        _before = after;
        return changes;
    }

    private List<AuditChange> IntendedChanges(Fact[]? known)
    {
        var named = Named();
        switch (_effect)
        {
            case Effect.Renews:
                return [new AuditChange(AuditChangeKind.Mfa, AuditChangeAction.Changed)];
            case Effect.Adds:
                return Fact.ChangesBetween(known ?? [], [.. known ?? [], .. named]);
            case Effect.Removes:
                return Fact.ChangesBetween(known ?? named, Without(known ?? [], named));
            case Effect.Replaces when named is [var old, var added] && known?.Any(old.IsAbout) != false:
                return Fact.ChangesBetween(known ?? [old], [.. Without(known ?? [], [old]), added]);
            default:
                return [];
        }
    }

    private static IEnumerable<Fact> Without(Fact[] facts, Fact[] removed) =>
        facts.Where(fact => !removed.Any(fact.IsAbout));

    private Fact[] Named()
    {
        try
        {
            return [.. Facts.NamedBy(_facet, _arguments)];
        }
        catch (Exception)
        {
            // The argument was a sequence that can be read only once.
            return [];
        }
    }
}
