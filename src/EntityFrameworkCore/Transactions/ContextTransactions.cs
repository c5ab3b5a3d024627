using System.Data.Common;
using AuditGen.Stores;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Storage;

namespace AuditGen.EntityFrameworkCore.Transactions;

/// <summary>Knows which transaction decides the fate of what one context writes.</summary>
internal sealed class ContextTransactions(ICurrentDbContext current) : IResettableService, IDisposable
{
    private const string Sqlite = "Microsoft.EntityFrameworkCore.Sqlite";
    private const string PostgreSql = "Npgsql.EntityFrameworkCore.PostgreSQL";

    /// <summary>The last one that the context began or borrowed, even if it has ended.</summary>
    public ObservedTransaction? Latest { get; private set; }

    /// <summary>Null where each write is committed at once.</summary>
    public AuditTransaction? Current =>
        Database.CurrentTransaction switch
        {
            null => Enlisted(),
            ObservedTransaction { Shared.HasEnded: false } observed => observed.Shared.Audit,
            _ => InDoubt(),
        };

    private DatabaseFacade Database => current.Context.Database;

    private SharedTransaction? Own => (Database.CurrentTransaction as ObservedTransaction)?.Shared;

    /// <summary>A transaction whose end will never be known.</summary>
    public static AuditTransaction InDoubt()
    {
        var transaction = new AuditTransaction();
        transaction.EndInDoubt();
        return transaction;
    }

    public void SwitchTo(ObservedTransaction? transaction)
    {
        Latest?.ReleaseIfBorrowed();
        Latest = transaction;
    }

    public void OnCommandSucceeded() => Own?.Resume();

    /// <summary>
    /// PostgreSQL gives up a transaction at its first error, and then takes a commit for a rollback in silence.
    /// </summary>
    public void OnCommandFailed(Exception error)
    {
        var isFromServer = error.IsOrWraps(cause => cause is DbException { SqlState: not null });
        if (!isFromServer || Database.ProviderName != PostgreSql)
        {
            return;
        }

        if (Own is { } own)
        {
            own.Abort();
        }
        else
        {
            Enlisted()?.RollBack();
        }
    }

    public void ResetState() => SwitchTo(null);

    public Task ResetStateAsync(CancellationToken cancellationToken = default)
    {
        ResetState();
        return Task.CompletedTask;
    }

    public void Dispose() => ResetState();

    private AuditTransaction? Enlisted()
    {
        // SQLite warns of a TransactionScope, and where that is ignored it commits regardless.
        if (!Database.IsRelational() || Database.ProviderName == Sqlite)
        {
            return null;
        }

        var manager = Database.GetService<IDbContextTransactionManager>() as ITransactionEnlistmentManager;
        var transaction = manager?.EnlistedTransaction ?? manager?.CurrentAmbientTransaction;
        return transaction is null ? null : AuditTransaction.For(transaction);
    }
}
