using System.Data.Common;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Storage;

namespace AuditGen.EntityFrameworkCore.Transactions;

/// <summary>Passes everything on to the provider's transaction, and tells the audit trail how it went.</summary>
/// <remarks>An interceptor would learn neither the name of a savepoint nor of a disposal without a commit.</remarks>
#pragma warning disable CA1816, CA2215 // The inner transaction does the disposing, which the base class would repeat.
internal sealed class ObservedTransaction(
    RelationalTransaction inner,
    IRelationalConnection connection,
    IDiagnosticsLogger<DbLoggerCategory.Database.Transaction> logger,
    bool isOwned,
    ISqlGenerationHelper sql
) : RelationalTransaction(connection, inner.GetDbTransaction(), inner.TransactionId, logger, isOwned, sql)
{
    private readonly bool _isOwned = isOwned;
    private bool _isReleased;

    public SharedTransaction Shared { get; } = SharedTransaction.Use(inner.GetDbTransaction(), isNew: isOwned);

    public override bool SupportsSavepoints => inner.SupportsSavepoints;

    public override void Commit()
    {
        try
        {
            inner.Commit();
            Shared.Commit();
        }
        finally
        {
            // A commit that throws may still have happened.
            Shared.EndInDoubt();
        }
    }

    public override async Task CommitAsync(CancellationToken cancellationToken = default)
    {
        try
        {
            await inner.CommitAsync(cancellationToken).ConfigureAwait(false);
            Shared.Commit();
        }
        finally
        {
            Shared.EndInDoubt();
        }
    }

    public override void Rollback()
    {
        inner.Rollback();
        Shared.RollBack();
    }

    public override async Task RollbackAsync(CancellationToken cancellationToken = default)
    {
        await inner.RollbackAsync(cancellationToken).ConfigureAwait(false);
        Shared.RollBack();
    }

    public override void CreateSavepoint(string name)
    {
        inner.CreateSavepoint(name);
        Shared.Audit.CreateSavepoint(name);
    }

    public override async Task CreateSavepointAsync(string name, CancellationToken cancellationToken = default)
    {
        await inner.CreateSavepointAsync(name, cancellationToken).ConfigureAwait(false);
        Shared.Audit.CreateSavepoint(name);
    }

    public override void RollbackToSavepoint(string name)
    {
        inner.RollbackToSavepoint(name);
        OnRolledBackTo(name);
    }

    public override async Task RollbackToSavepointAsync(string name, CancellationToken cancellationToken = default)
    {
        await inner.RollbackToSavepointAsync(name, cancellationToken).ConfigureAwait(false);
        OnRolledBackTo(name);
    }

    public override void ReleaseSavepoint(string name)
    {
        inner.ReleaseSavepoint(name);
        Shared.Audit.ReleaseSavepoint(name);
    }

    public override async Task ReleaseSavepointAsync(string name, CancellationToken cancellationToken = default)
    {
        await inner.ReleaseSavepointAsync(name, cancellationToken).ConfigureAwait(false);
        Shared.Audit.ReleaseSavepoint(name);
    }

    public override void Dispose()
    {
        var report = ReportOfDisposal();
        try
        {
            inner.Dispose();
        }
        finally
        {
            report();
        }
    }

    public override async ValueTask DisposeAsync()
    {
        var report = ReportOfDisposal();
        try
        {
            await inner.DisposeAsync().ConfigureAwait(false);
        }
        finally
        {
            report();
        }
    }

    /// <summary>
    /// Lets go of a transaction that was borrowed. One that is owned is followed until it is disposed.
    /// </summary>
    public void ReleaseIfBorrowed()
    {
        if (!_isOwned && !_isReleased)
        {
            _isReleased = true;
            Shared.Release();
        }
    }

    private static bool HasEndedUnseen(DbTransaction transaction)
    {
        try
        {
            // Once it has ended, some providers drop its connection and others refuse to tell its level.
            _ = transaction.IsolationLevel;
            return transaction.Connection is null;
        }
        catch (InvalidOperationException)
        {
            return true;
        }
    }

    private Action ReportOfDisposal()
    {
        if (!_isOwned || Shared.HasEnded)
        {
            return ReleaseIfBorrowed;
        }

        return HasEndedUnseen(inner.GetDbTransaction()) ? Shared.EndInDoubt : Shared.RollBack;
    }

    private void OnRolledBackTo(string name)
    {
        Shared.Resume();
        Shared.Audit.RollBackToSavepoint(name);
    }
}
