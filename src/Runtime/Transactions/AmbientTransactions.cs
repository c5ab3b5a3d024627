using System.Runtime.CompilerServices;
using System.Transactions;
using AuditGen.Stores;

namespace AuditGen.Transactions;

/// <summary>
/// Follows System.Transactions by its completion event. Enlisting could promote a transaction to a distributed one.
/// </summary>
internal static class AmbientTransactions
{
    private static readonly ConditionalWeakTable<Transaction, AuditTransaction> Followed = new();

    /// <summary>Not inlined, since compiling it loads the assembly.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static AuditTransaction? Current() => Read() is { } transaction ? For(transaction) : null;

    public static AuditTransaction For(Transaction transaction) => Followed.GetValue(transaction, Follow);

    private static Transaction? Read()
    {
        try
        {
            return Transaction.Current;
        }
        catch (InvalidOperationException)
        {
            // The scope is completed but not yet disposed, so no more work can join it.
            return null;
        }
    }

    private static AuditTransaction Follow(Transaction transaction)
    {
        var followed = new AuditTransaction();
        try
        {
            // The event's own transaction stays readable after the scope has disposed of ours.
            transaction.TransactionCompleted += (_, completion) => End(followed, completion.Transaction);
        }
        catch (ObjectDisposedException)
        {
            // Work that outlives its scope can still see the transaction, but is no part of it.
            followed.Commit();
        }

        return followed;
    }

    private static void End(AuditTransaction followed, Transaction? completed)
    {
        switch (completed?.TransactionInformation.Status)
        {
            case TransactionStatus.Committed:
                followed.Commit();
                break;
            case TransactionStatus.Aborted:
                followed.RollBack();
                break;
            default:
                followed.EndInDoubt();
                break;
        }
    }
}
