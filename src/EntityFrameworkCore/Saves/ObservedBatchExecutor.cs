using System.Net.Sockets;
using AuditGen.EntityFrameworkCore.Transactions;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.EntityFrameworkCore.Update;

namespace AuditGen.EntityFrameworkCore.Saves;

/// <summary>
/// Stands around each attempt to write a save to a relational database. Here the entries are final, whatever the
/// application's interceptors did to them, and nothing of the application's comes between the commit and its report.
/// </summary>
internal sealed class ObservedBatchExecutor(IBatchExecutor inner, SaveWatch save, ContextTransactions transactions)
    : IBatchExecutor
{
    public int Execute(IEnumerable<ModificationCommandBatch> commandBatches, IRelationalConnection connection)
    {
        save.Prepare();
        var earlier = transactions.Latest;
        int rows;
        try
        {
            rows = inner.Execute(commandBatches, connection);
        }
        catch (Exception error)
        {
            OnAttemptFailed(error, earlier, connection);
            throw;
        }

        save.OnWritten();
        return rows;
    }

    public async Task<int> ExecuteAsync(
        IEnumerable<ModificationCommandBatch> commandBatches,
        IRelationalConnection connection,
        CancellationToken cancellationToken = default
    )
    {
        await save.PrepareAsync(cancellationToken).ConfigureAwait(false);
        var wasCancelledBefore = cancellationToken.IsCancellationRequested;
        var earlier = transactions.Latest;
        int rows;
        try
        {
            rows = await inner.ExecuteAsync(commandBatches, connection, cancellationToken).ConfigureAwait(false);
        }
        catch (Exception error) when (!wasCancelledBefore)
        {
            OnAttemptFailed(error, earlier, connection);
            throw;
        }

        save.OnWritten();
        return rows;
    }

    private static bool IsLostAnswer(Exception cause) =>
        cause is OperationCanceledException or TimeoutException or IOException or SocketException;

    private void OnAttemptFailed(Exception error, ObservedTransaction? earlier, IRelationalConnection connection)
    {
        if (MayHaveBeenWritten(error, earlier))
        {
            save.OnAnswerLost();
        }

        // In a transaction of EF's own, the save has gone back to its savepoint.
        if (connection.CurrentTransaction is null || !connection.Context.Database.AutoSavepointsEnabled)
        {
            transactions.OnCommandFailed(error);
        }

        // No strategy tries this again, and no interceptor hears that the save has failed.
        if (error is DbUpdateConcurrencyException)
        {
            save.OnFailed();
        }
    }

    private bool MayHaveBeenWritten(Exception error, ObservedTransaction? earlier)
    {
        if (transactions.Latest is { } own && own != earlier)
        {
            return own.Shared.IsInDoubt;
        }

        // A single statement needs no transaction, and commits itself.
        var wasSent = error is DbUpdateException or OperationCanceledException;
        return wasSent && error.IsOrWraps(IsLostAnswer) && transactions.Current is null;
    }
}
