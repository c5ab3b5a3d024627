using AuditGen.Stores;

namespace AuditGen.AspNetCore.Identity.Changes;

/// <summary>
/// What is known of a user or a role during the outermost call that writes it. The calls inside share it, and the first
/// to end reports a change. So each is reported once, and within any marked method of the application's own manager.
/// </summary>
internal sealed class SubjectWatch(Subject subject, SubjectWatch? outer) : IDisposable
{
    private readonly SubjectWatch? _outer = outer;
    private readonly Dictionary<Facet, FacetWatch> _facets = [];
    private readonly HashSet<AuditChangeKind> _reported = [];

    /// <summary>The profile that the store holds. Null while it holds none.</summary>
    private Profile? _stored;

    /// <summary>
    /// Whether <see cref="_stored"/> is only the object as it was given, for want of anything better.
    /// </summary>
    private bool _isAssumed;
    private Effect _lifeEvent;

    /// <summary>Whether all that has happened has been reported.</summary>
    private bool _isSettled;

    public bool HasEnded { get; private set; }

    public Subject Subject => subject;

    /// <summary>Work that a call started can outlive it, and then needs a watch of its own.</summary>
    public SubjectWatch? Find(object entity) =>
        !HasEnded && ReferenceEquals(subject.Entity, entity) ? this : _outer?.Find(entity);

    public void Dispose() => HasEnded = true;

    public bool HasReported(AuditChangeKind kind) => _reported.Contains(kind);

    /// <summary>Finds out what the store holds, with no query where the object is as its manager left it.</summary>
    public async Task ReadStoredAsync(WriteMethod method)
    {
        if (method.Effect == Effect.Creates)
        {
            return;
        }

        var given = await subject.ReadProfileAsync().ConfigureAwait(false);
        var lastKnown = subject.LastKnown;
        var isUntouched = given == lastKnown && method.Effect != Effect.SavesEdits;
        var known = isUntouched ? given : await subject.QueryProfileAsync().ConfigureAwait(false) ?? lastKnown;
        (_stored, _isAssumed) = (known ?? given, known is null);
    }

    /// <summary>
    /// Identity's validator looks a user up before saving it, and so may load the stored copy that was missing.
    /// </summary>
    public async Task NoteLoadedAsync(Subject loaded)
    {
        if (!_isAssumed || ReferenceEquals(loaded.Entity, subject.Entity))
        {
            return;
        }

        var id = await subject.ReadUserIdAsync().ConfigureAwait(false);
        if (id is not null && id == await loaded.ReadUserIdAsync().ConfigureAwait(false))
        {
            (_stored, _isAssumed) = (await loaded.ReadProfileAsync().ConfigureAwait(false), false);
        }
    }

    public async Task BeginCallAsync(WriteMethod method, Facet[] facets, object?[] arguments)
    {
        _isSettled = false;
        foreach (var facet in facets)
        {
            _facets[facet] = _facets.TryGetValue(facet, out var watched)
                ? watched.For(method.Effect, arguments)
                : await FacetWatch.BeginAsync(subject, facet, method.Effect, arguments).ConfigureAwait(false);
        }
    }

    public async Task ReportSuccessAsync(WriteMethod method, AuditOperation operation)
    {
        var isNewLifeEvent = method.Effect is Effect.Creates or Effect.Deletes && method.Effect != _lifeEvent;
        if (_isSettled && !isNewLifeEvent)
        {
            return;
        }

        var profile = await subject.ReadProfileAsync().ConfigureAwait(false);
        var changes = new List<AuditChange>();
        if (isNewLifeEvent)
        {
            _lifeEvent = method.Effect;
            changes.Add(LifeEventOf(profile));
        }
        else
        {
            changes.AddRange(_stored?.ChangesTo(profile, subject.NameKind) ?? []);
            var wasSaved = method == WriteMethod.Save;
            foreach (var facet in _facets.Values)
            {
                changes.AddRange(await facet.TakeChangesAsync(subject, wasSaved).ConfigureAwait(false));
            }
        }

        (_stored, _isAssumed, _isSettled) = (profile, false, true);
        subject.Remember(profile);
        await ReportAsync(changes, operation).ConfigureAwait(false);
    }

    public async Task ReportRemainsAsync(AuditOperation operation)
    {
        if (_isSettled)
        {
            return;
        }

        _isSettled = true;
        foreach (var facet in _facets.Values)
        {
            var remains = await facet.TakeRemainsAsync(subject).ConfigureAwait(false);
            await ReportAsync(remains, operation).ConfigureAwait(false);
        }
    }

    private AuditChange LifeEventOf(Profile profile) =>
        _lifeEvent == Effect.Creates
            ? new AuditChange(subject.ExistenceKind, AuditChangeAction.Added, New: profile.Name)
            : new AuditChange(subject.ExistenceKind, AuditChangeAction.Removed, Old: (_stored ?? profile).Name);

    private async Task ReportAsync(List<AuditChange> changes, AuditOperation operation)
    {
        // A key that the database generates is known only now.
        var userId = await subject.ReadUserIdAsync().ConfigureAwait(false);
        var role = subject.ExistenceKind == AuditChangeKind.Role ? _stored?.Name : null;
        foreach (var change in changes)
        {
            _reported.Add(change.Kind);
            operation.Report(change with { UserId = userId, Role = role });
        }
    }
}
