using AuditGen.Calls;
using AuditGen.Transactions;

namespace AuditGen.Stores;

/// <summary>
/// Where a data store tells the audit trail what it wrote. Identity and EF Core report here, and any other store can.
/// </summary>
public static class AuditStore
{
    /// <summary>
    /// Whether the current flow is inside <see cref="BeginOperation"/>. A store that can only guess at a change may
    /// leave it to that layer.
    /// </summary>
    public static bool IsInOperation => OperationInProgress.IsAnyRunning;

    /// <summary>
    /// Follows every marked call from now on, so that what is reported during one is in its record.
    /// The switch <c>AuditGen.ObserveStores</c> in the runtime configuration does so from the start.
    /// </summary>
    public static void Observe() => ObservedStores.Add(transactionInProgress: null);

    /// <summary>
    /// Does what <see cref="Observe()"/> does, for a store that knows the transaction of the current flow.
    /// </summary>
    /// <param name="transactionInProgress">
    /// Each marked call asks it as it begins, and joins the answer. It must not throw.
    /// </param>
    public static void Observe(Func<AuditTransaction?> transactionInProgress) =>
        ObservedStores.Add(transactionInProgress ?? throw new ArgumentNullException(nameof(transactionInProgress)));

    /// <summary>
    /// Reports a write that succeeded. Its changes go to the innermost marked call that is still running,
    /// or else into <c>ACCOUNT_CHANGED</c> records. It never throws for a destination that fails.
    /// </summary>
    /// <param name="changes">
    /// What it did to accounts. With none, the write still ties the call to its transaction.
    /// </param>
    /// <param name="transaction">The transaction that can undo it, or null if it is committed.</param>
    public static void Report(IReadOnlyList<AuditChange> changes, AuditTransaction? transaction)
    {
        var hasChanges = (changes ?? throw new ArgumentNullException(nameof(changes))).Count > 0;
        var scope = ChangeScope.Current;
        var part = TransactionPart.CurrentOf(transaction);
        ChangeScope.NoteWrite(scope, part);

        if (hasChanges)
        {
            var real = changes.Where(change => !change.KeepsItsValue);
            ChangeScope.Deliver(scope, [.. real.Select(change => new SeenChange(change, part, IsConfirmed: true))]);
        }
    }

    /// <summary>
    /// Says that the marked call in progress works inside a transaction, so that its success waits for the commit.
    /// </summary>
    /// <param name="transaction">It counts if it is still open when the call ends.</param>
    public static void Join(AuditTransaction transaction)
    {
        var part = (transaction ?? throw new ArgumentNullException(nameof(transaction))).CurrentPart;
        CallInProgress.Innermost?.Note(part, static (ledger, part) => ledger.Join(part));
    }

    /// <summary>
    /// Begins an operation of a layer above a store, such as a user manager, so that a change which both see is
    /// recorded once. Call it in the <c>async</c> method that awaits the store, and dispose of the result there.
    /// </summary>
    public static AuditOperation BeginOperation() => new();
}
