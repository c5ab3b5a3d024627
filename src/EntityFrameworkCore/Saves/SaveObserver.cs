using Microsoft.EntityFrameworkCore.Diagnostics;

namespace AuditGen.EntityFrameworkCore.Saves;

/// <summary>
/// Tells of the start and end of a save. For a provider that is not relational, it also stands in for
/// <see cref="ObservedBatchExecutor"/>.
/// </summary>
internal sealed class SaveObserver(SaveWatch save) : SaveChangesInterceptor
{
    public override InterceptionResult<int> SavingChanges(DbContextEventData eventData, InterceptionResult<int> result)
    {
        if (BeginWithoutBatches(eventData.Context!))
        {
            save.Prepare();
        }

        return result;
    }

    public override async ValueTask<InterceptionResult<int>> SavingChangesAsync(
        DbContextEventData eventData,
        InterceptionResult<int> result,
        CancellationToken cancellationToken = default
    )
    {
        if (BeginWithoutBatches(eventData.Context!))
        {
            await save.PrepareAsync(cancellationToken).ConfigureAwait(false);
        }

        return result;
    }

    public override int SavedChanges(SaveChangesCompletedEventData eventData, int result)
    {
        if (result > 0)
        {
            save.OnWritten();
        }

        return result;
    }

    public override ValueTask<int> SavedChangesAsync(
        SaveChangesCompletedEventData eventData,
        int result,
        CancellationToken cancellationToken = default
    ) => new(SavedChanges(eventData, result));

    public override InterceptionResult ThrowingConcurrencyException(
        ConcurrencyExceptionEventData eventData,
        InterceptionResult result
    )
    {
        // A later interceptor may let the save go on, and these rows are then no part of it.
        save.OnConflict(eventData.Entries.Select(entry => entry.Entity));
        return result;
    }

    public override ValueTask<InterceptionResult> ThrowingConcurrencyExceptionAsync(
        ConcurrencyExceptionEventData eventData,
        InterceptionResult result,
        CancellationToken cancellationToken = default
    ) => new(ThrowingConcurrencyException(eventData, result));

    public override void SaveChangesFailed(DbContextErrorEventData eventData) => save.OnFailed();

    public override Task SaveChangesFailedAsync(
        DbContextErrorEventData eventData,
        CancellationToken cancellationToken = default
    )
    {
        save.OnFailed();
        return Task.CompletedTask;
    }

    public override void SaveChangesCanceled(DbContextEventData eventData) => save.OnFailed();

    public override Task SaveChangesCanceledAsync(
        DbContextEventData eventData,
        CancellationToken cancellationToken = default
    )
    {
        save.OnFailed();
        return Task.CompletedTask;
    }

    /// <summary>Returns whether the save must be prepared now, as no batch executor will do it.</summary>
    private bool BeginWithoutBatches(DbContext context)
    {
        save.Reset();
        if (context.Database.IsRelational())
        {
            return false;
        }

        if (context.ChangeTracker.AutoDetectChangesEnabled)
        {
            context.ChangeTracker.DetectChanges();
        }

        return true;
    }
}
