namespace AuditGen.Transactions;

/// <summary>The parts of transactions that decide whether a call's success stands.</summary>
/// <param name="work">Those that its writes are in.</param>
/// <param name="enclosing">Those that it ran inside. They decide for the writes that no store reported.</param>
internal sealed class Stakes(TransactionPart[] work, TransactionPart[] enclosing)
{
    /// <summary>What the call undid itself, as before a retry, is not held against what it then kept.</summary>
    private readonly TransactionPart[] _leftToCallers = Array.FindAll(work, part => !part.IsUndone);

    public IEnumerable<TransactionPart> Deciding => _leftToCallers.Concat(enclosing);

    public bool IsRolledBack => HasUndoneAllItself || Deciding.Any(part => part.IsUndone);

    public bool IsInDoubt => Deciding.Any(part => part.IsUncertain);

    private bool HasUndoneAllItself => work.Length > 0 && _leftToCallers.Length == 0;
}
