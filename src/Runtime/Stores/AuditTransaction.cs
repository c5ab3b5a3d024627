using AuditGen.Transactions;

namespace AuditGen.Stores;

/// <summary>
/// A store's transaction, as far as records wait for it. Only the first way that it ends counts, and no way throws.
/// </summary>
public sealed class AuditTransaction
{
    private readonly List<TransactionPart> _undecided = [];
    private readonly List<(string Name, int FirstPart)> _savepoints = [];
    private TransactionPart _current;

    /// <summary>Begins following a transaction.</summary>
    public AuditTransaction() => _current = BeginPart();

    /// <summary>The transaction of the current <c>TransactionScope</c>, if there is one. It ends by itself.</summary>
    public static AuditTransaction? Ambient => TransactionsAssembly.MayBeInUse ? AmbientTransactions.Current() : null;

    /// <summary>The stretch since the last savepoint, to which work done now belongs.</summary>
    internal TransactionPart CurrentPart => Volatile.Read(ref _current);

    /// <summary>Follows a transaction that a store is enlisted in. It ends by itself.</summary>
    /// <param name="transaction">For the current one, the result is <see cref="Ambient"/>.</param>
    public static AuditTransaction For(System.Transactions.Transaction transaction) =>
        AmbientTransactions.For(transaction ?? throw new ArgumentNullException(nameof(transaction)));

    /// <summary>Writes the records that waited, as they were.</summary>
    public void Commit() => End(Fate.Kept);

    /// <summary>Writes the records that waited as rolled back.</summary>
    public void RollBack() => End(Fate.Undone);

    /// <summary>Writes the records that waited as in doubt, as after a commit that threw.</summary>
    public void EndInDoubt() => End(Fate.InDoubt);

    /// <summary>Marks a point that the transaction can go back to.</summary>
    /// <param name="name">It hides an earlier savepoint of that name.</param>
    public void CreateSavepoint(string name)
    {
        lock (_undecided)
        {
            if (_current.Fate == Fate.Open)
            {
                _savepoints.Add((name, _undecided.Count));
                _current = BeginPart();
            }
        }
    }

    /// <summary>Undoes what was reported since a savepoint, which stays in place.</summary>
    /// <param name="name">The savepoint. An unknown one undoes nothing.</param>
    public void RollBackToSavepoint(string name)
    {
        lock (_undecided)
        {
            if (IndexOf(name) is not (>= 0 and var index))
            {
                return;
            }

            Decide(_savepoints[index].FirstPart, Fate.Undone);
            ForgetSavepointsFrom(index + 1);
            _current = BeginPart();
        }

        WaitingRecords.WriteSettled(this);
    }

    /// <summary>Forgets a savepoint and those after it, and keeps their work.</summary>
    /// <param name="name">The savepoint.</param>
    public void ReleaseSavepoint(string name)
    {
        lock (_undecided)
        {
            if (IndexOf(name) is >= 0 and var index)
            {
                ForgetSavepointsFrom(index);
            }
        }
    }

    private void End(Fate fate)
    {
        lock (_undecided)
        {
            Decide(firstPart: 0, fate);
            _savepoints.Clear();
        }

        WaitingRecords.WriteSettled(this);
    }

    private TransactionPart BeginPart()
    {
        var part = new TransactionPart(this);
        _undecided.Add(part);
        return part;
    }

    private void Decide(int firstPart, Fate fate)
    {
        foreach (var part in _undecided.Skip(firstPart))
        {
            part.Fate = fate;
        }

        _undecided.RemoveRange(firstPart, _undecided.Count - firstPart);
    }

    /// <summary>Databases differ on whether case counts in a name, so an exact match comes first.</summary>
    private int IndexOf(string name) =>
        _savepoints.FindLastIndex(savepoint => savepoint.Name == name) is >= 0 and var exact
            ? exact
            : _savepoints.FindLastIndex(savepoint =>
                string.Equals(savepoint.Name, name, StringComparison.OrdinalIgnoreCase)
            );

    private void ForgetSavepointsFrom(int index) => _savepoints.RemoveRange(index, _savepoints.Count - index);
}
