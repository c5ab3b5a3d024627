using System.Data.Common;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Storage;

namespace AuditGen.EntityFrameworkCore.Transactions;

internal sealed class ObservedTransactionFactory(
    Lazy<IRelationalTransactionFactory> inner,
    ISqlGenerationHelper sql,
    ContextTransactions transactions
) : IRelationalTransactionFactory
{
    public RelationalTransaction Create(
        IRelationalConnection connection,
        DbTransaction transaction,
        Guid transactionId,
        IDiagnosticsLogger<DbLoggerCategory.Database.Transaction> logger,
        bool transactionOwned
    )
    {
        var created = inner.Value.Create(connection, transaction, transactionId, logger, transactionOwned);
        var observed = new ObservedTransaction(created, connection, logger, transactionOwned, sql);
        transactions.SwitchTo(observed);
        return observed;
    }
}
