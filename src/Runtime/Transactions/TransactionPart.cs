using AuditGen.Stores;

namespace AuditGen.Transactions;

/// <summary>What became of a piece of work.</summary>
internal enum Fate
{
    Open,
    Kept,
    Undone,
    InDoubt,
}

/// <summary>A stretch of a transaction between savepoints. All work in it has one fate.</summary>
internal sealed class TransactionPart(AuditTransaction? transaction)
{
    private readonly AuditTransaction? _transaction = transaction;
    private volatile Fate _fate;

    /// <summary>Stands for work outside any transaction.</summary>
    public static TransactionPart Committed { get; } = new(transaction: null) { Fate = Fate.Kept };

    public Fate Fate
    {
        get => _fate;
        set => _fate = value;
    }

    public bool IsOpen => Fate == Fate.Open;

    public bool IsUndone => Fate == Fate.Undone;

    /// <summary>A record that can wait no longer takes an open part for one in doubt.</summary>
    public bool IsUncertain => Fate is Fate.Open or Fate.InDoubt;

    public static TransactionPart CurrentOf(AuditTransaction? transaction) => transaction?.CurrentPart ?? Committed;

    public static AuditTransaction[] OpenTransactionsOf(IEnumerable<TransactionPart> parts) =>
        [.. parts.Where(part => part.IsOpen).Select(part => part._transaction!).Distinct()];
}
