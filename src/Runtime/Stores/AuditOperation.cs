using AuditGen.Calls;

namespace AuditGen.Stores;

/// <summary>
/// One operation of a layer above a store. What the store reports meanwhile is held back until it is disposed.
/// </summary>
public sealed class AuditOperation : IDisposable
{
    private readonly OperationInProgress _scope = new();

    internal AuditOperation() => _scope.Enter();

    /// <summary>
    /// Reports a change that the operation made. It takes the place, and the transaction, of the store's report of it.
    /// </summary>
    /// <param name="change">The change, in the words of this layer.</param>
    public void Report(AuditChange change) => _scope.Report(change);

    /// <summary>
    /// Drops what the store reports of one kind as mere bookkeeping, such as a password that is hashed again at login.
    /// </summary>
    /// <param name="kind">The kind of change.</param>
    /// <param name="userId">The user whose it is, or null for anyone.</param>
    public void Dismiss(AuditChangeKind kind, string? userId) => _scope.Dismiss(kind, userId);

    /// <summary>
    /// Says that the operation was refused. The marked calls around it fail, unless they change something.
    /// </summary>
    /// <param name="reason">Codes, joined by commas. Never a message, which can quote a secret.</param>
    /// <param name="userId">The user whom it concerned.</param>
    /// <returns>Whether a marked call is running, whose record will say so.</returns>
    public bool Refuse(string reason, string? userId)
    {
        var isTaken = false;
        foreach (var call in CallInProgress.Around(_scope))
        {
            isTaken |= call.Note((reason, userId), static (ledger, refusal) =>
                ledger.Refuse(refusal.reason, refusal.userId)
            );
        }

        return isTaken;
    }

    /// <summary>Ends the operation, and hands its changes on together.</summary>
    public void Dispose()
    {
        _scope.Leave();
        _scope.End();
    }
}
