using System.Data.Common;
using System.Diagnostics.CodeAnalysis;
using System.Transactions;
using Microsoft.EntityFrameworkCore.Storage;
using IsolationLevel = System.Data.IsolationLevel;

namespace AuditGen.EntityFrameworkCore.Transactions;

/// <summary>
/// Puts each transaction into the flow of the code that begins it. Interceptors run too deep to reach that flow.
/// </summary>
internal sealed class FlowingTransactionManager(IRelationalConnection connection)
    : IRelationalTransactionManager,
        ITransactionEnlistmentManager
{
    public IDbContextTransaction? CurrentTransaction => connection.CurrentTransaction;

    public Transaction? CurrentAmbientTransaction => Enlistment.CurrentAmbientTransaction;

    public Transaction? EnlistedTransaction => Enlistment.EnlistedTransaction;

    private ITransactionEnlistmentManager Enlistment => (ITransactionEnlistmentManager)connection;

    public IDbContextTransaction BeginTransaction() => Enter(connection.BeginTransaction());

    public IDbContextTransaction BeginTransaction(IsolationLevel isolationLevel) =>
        Enter(connection.BeginTransaction(isolationLevel));

    public Task<IDbContextTransaction> BeginTransactionAsync(CancellationToken cancellationToken = default) =>
        Enter(connection.BeginTransactionAsync(cancellationToken)!)!;

    public Task<IDbContextTransaction> BeginTransactionAsync(
        IsolationLevel isolationLevel,
        CancellationToken cancellationToken = default
    ) => Enter(connection.BeginTransactionAsync(isolationLevel, cancellationToken)!)!;

    public IDbContextTransaction? UseTransaction(DbTransaction? transaction) =>
        Enter(connection.UseTransaction(transaction));

    public IDbContextTransaction? UseTransaction(DbTransaction? transaction, Guid transactionId) =>
        Enter(connection.UseTransaction(transaction, transactionId));

    public Task<IDbContextTransaction?> UseTransactionAsync(
        DbTransaction? transaction,
        CancellationToken cancellationToken = default
    ) => Enter(connection.UseTransactionAsync(transaction, cancellationToken));

    public Task<IDbContextTransaction?> UseTransactionAsync(
        DbTransaction? transaction,
        Guid transactionId,
        CancellationToken cancellationToken = default
    ) => Enter(connection.UseTransactionAsync(transaction, transactionId, cancellationToken));

    public void CommitTransaction() => connection.CommitTransaction();

    public Task CommitTransactionAsync(CancellationToken cancellationToken = default) =>
        connection.CommitTransactionAsync(cancellationToken);

    public void RollbackTransaction() => connection.RollbackTransaction();

    public Task RollbackTransactionAsync(CancellationToken cancellationToken = default) =>
        connection.RollbackTransactionAsync(cancellationToken);

    public void EnlistTransaction(Transaction? transaction) => Enlistment.EnlistTransaction(transaction);

    public void ResetState() => connection.ResetState();

    public Task ResetStateAsync(CancellationToken cancellationToken = default) =>
        connection.ResetStateAsync(cancellationToken);

    [return: NotNullIfNotNull(nameof(transaction))]
    private static IDbContextTransaction? Enter(IDbContextTransaction? transaction)
    {
        TransactionFlow.Enter(Task.FromResult(transaction));
        return transaction;
    }

    private static Task<IDbContextTransaction?> Enter(Task<IDbContextTransaction?> beginning)
    {
        TransactionFlow.Enter(beginning);
        return beginning;
    }
}
