using System.Data.Common;
using AuditGen.EntityFrameworkCore.Transactions;
using AuditGen.Stores;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace AuditGen.EntityFrameworkCore.Saves;

/// <summary>Ties the marked call to the transaction of each query, bulk update and raw command that it runs.</summary>
internal sealed class CommandObserver(ContextTransactions transactions, TrackedEntities tracked) : DbCommandInterceptor
{
    public override DbDataReader ReaderExecuted(
        DbCommand command,
        CommandExecutedEventData eventData,
        DbDataReader result
    ) => OnExecuted(eventData, result);

    public override ValueTask<DbDataReader> ReaderExecutedAsync(
        DbCommand command,
        CommandExecutedEventData eventData,
        DbDataReader result,
        CancellationToken cancellationToken = default
    ) => new(OnExecuted(eventData, result));

    public override int NonQueryExecuted(DbCommand command, CommandExecutedEventData eventData, int result) =>
        OnExecuted(eventData, result);

    public override ValueTask<int> NonQueryExecutedAsync(
        DbCommand command,
        CommandExecutedEventData eventData,
        int result,
        CancellationToken cancellationToken = default
    ) => new(OnExecuted(eventData, result));

    public override void CommandFailed(DbCommand command, CommandErrorEventData eventData)
    {
        if (IsTheApplications(eventData))
        {
            transactions.OnCommandFailed(eventData.Exception);
        }
    }

    public override Task CommandFailedAsync(
        DbCommand command,
        CommandErrorEventData eventData,
        CancellationToken cancellationToken = default
    )
    {
        CommandFailed(command, eventData);
        return Task.CompletedTask;
    }

    private static bool IsTheApplications(CommandEventData command) =>
        command.CommandSource is not (CommandSource.SaveChanges or CommandSource.Migrations);

    private TResult OnExecuted<TResult>(CommandExecutedEventData command, TResult result)
    {
        if (!IsTheApplications(command))
        {
            return result;
        }

        tracked.StartListening();
        transactions.OnCommandSucceeded();
        var transaction = transactions.Current;
        if (transaction is not null)
        {
            AuditStore.Join(transaction);
        }

        if (command.ExecuteMethod == DbCommandMethod.ExecuteNonQuery)
        {
            AuditStore.Report([], transaction);
        }

        return result;
    }
}
