using System.Runtime.CompilerServices;
using AuditGen.EntityFrameworkCore.Model;
using AuditGen.EntityFrameworkCore.Setup;
using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Update;

namespace AuditGen.EntityFrameworkCore.Saves;

/// <summary>
/// One context's entities, and which of them it loaded. For one that it was handed, as by <c>Update</c> or
/// <c>Attach</c>, EF takes the values that it came with for the stored ones.
/// </summary>
internal sealed class TrackedEntities(ICurrentDbContext current, IDbContextOptions options) : IResettableService
{
    // Weak, since a long-lived context may clear its change tracker any number of times.
    private ConditionalWeakTable<object, object?>? _handedIn;
    private bool _isListening;

    public AccountModel Model =>
        field ??= AccountModel.Of(current.Context.Model, options.FindExtension<AuditGenExtension>()!.Rules);

    public IUpdateAdapter Tracker => field ??= current.Context.GetService<IUpdateAdapterFactory>().Create();

    public bool WasLoaded(IUpdateEntry entry) => _handedIn?.TryGetValue(entry.ToEntityEntry().Entity, out _) != true;

    /// <summary>
    /// Called at each query and save. Whatever is tracked before the first of them cannot have been loaded.
    /// </summary>
    public void StartListening()
    {
        if (_isListening || Model.IsEmpty)
        {
            return;
        }

        _isListening = true;
        current.Context.ChangeTracker.Tracked += OnTracked;
        foreach (var entry in Tracker.Entries.Where(entry => Model.Reads(entry.EntityType)))
        {
            NoteHandedIn(entry.ToEntityEntry().Entity);
        }
    }

    public void OnInserted(IEnumerable<object> entities)
    {
        foreach (var entity in entities)
        {
            _handedIn?.Remove(entity);
        }
    }

    /// <summary>A context that returns to its pool loses its event handlers.</summary>
    public void ResetState() => (_isListening, _handedIn) = (false, null);

    public Task ResetStateAsync(CancellationToken cancellationToken = default)
    {
        ResetState();
        return Task.CompletedTask;
    }

    private void OnTracked(object? sender, EntityTrackedEventArgs tracked)
    {
        if (!tracked.FromQuery && Model.Reads(tracked.Entry.Metadata))
        {
            NoteHandedIn(tracked.Entry.Entity);
        }
    }

    private void NoteHandedIn(object entity) => (_handedIn ??= []).AddOrUpdate(entity, null);
}
