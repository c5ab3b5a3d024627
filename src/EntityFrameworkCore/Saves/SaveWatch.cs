using AuditGen.EntityFrameworkCore.Transactions;
using AuditGen.Stores;
using Microsoft.EntityFrameworkCore.Infrastructure;

namespace AuditGen.EntityFrameworkCore.Saves;

/// <summary>Follows one context's save through all its attempts, and reports it once.</summary>
internal sealed class SaveWatch(ICurrentDbContext current, TrackedEntities tracked, ContextTransactions transactions)
{
    private PendingSave? _pending;
    private AuditTransaction? _transaction;
    private IReadOnlyList<AuditChange>? _inDoubt;

    public void Reset() => (_pending, _transaction, _inDoubt) = (null, null, null);

    public void Prepare() => PrepareAsync(isAsync: false, CancellationToken.None).GetAwaiter().GetResult();

    public Task PrepareAsync(CancellationToken cancellationToken) => PrepareAsync(isAsync: true, cancellationToken);

    public void OnConflict(IEnumerable<object> entities) => _pending?.LeaveOut(entities);

    public void OnWritten()
    {
        if (_pending is not { } written)
        {
            return;
        }

        var transaction = _transaction;
        Reset();
        tracked.OnInserted(written.Inserted);
        if (transaction is not null)
        {
            AuditStore.Join(transaction);
        }

        AuditStore.Report(written.ReadChanges(), transaction);
    }

    /// <summary>Keeps the changes of an attempt that may have been committed, in case no later one succeeds.</summary>
    public void OnAnswerLost() => _inDoubt ??= _pending?.ReadChanges();

    public void OnFailed()
    {
        var inDoubt = _inDoubt;
        Reset();
        if (inDoubt is not null)
        {
            AuditStore.Report(inDoubt, ContextTransactions.InDoubt());
        }
    }

    // Does all that can fail before anything is written. Unless it is async, it has finished when it returns.
    private async Task PrepareAsync(bool isAsync, CancellationToken cancellationToken)
    {
        _transaction = transactions.Current;
        if (_pending is null)
        {
            tracked.StartListening();
            var stored = new StoredRows(current.Context, isAsync, cancellationToken);
            _pending = await PendingSave.PrepareAsync(tracked, stored).ConfigureAwait(false);
        }
    }
}
