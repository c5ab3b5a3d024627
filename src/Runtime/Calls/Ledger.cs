using AuditGen.CompilerServices;
using AuditGen.Stores;
using AuditGen.Transactions;

namespace AuditGen.Calls;

/// <summary>
/// What was reported to one marked call: its changes, refusals, and the transactions that decide its fate.
/// </summary>
/// <param name="ambient">The part of a <c>TransactionScope</c> that the call began in.</param>
internal sealed class Ledger(TransactionPart? ambient)
{
    private readonly List<SeenChange> _changes = [];
    private readonly HashSet<TransactionPart> _changed = [];
    private readonly HashSet<TransactionPart> _written = [];
    private readonly HashSet<TransactionPart> _joined = [];
    private readonly List<string> _refusalCodes = [];
    private readonly HashSet<string?> _refusedUsers = [];
    private readonly HashSet<string> _innerEventTypes = [];
    private ChangeEchoes? _echoes;
    private AuditVerdict? _ownFailure;

    public IReadOnlyList<SeenChange> Changes => _changes;

    public IEnumerable<string?> RefusedUsers => _refusedUsers;

    public void Fail(string? reason) => _ownFailure = AuditVerdict.Failure(reason);

    public void Refuse(string codes, string? userId)
    {
        _refusalCodes.AddRange(codes.Split(',').Except(_refusalCodes).ToList());
        _refusedUsers.Add(userId);
    }

    public void Claim(IReadOnlyList<SeenChange> changes)
    {
        foreach (var change in changes)
        {
            if ((_echoes ??= new()).TryPair(change, _changes.Count) is not { } earlier)
            {
                _changes.Add(change);
            }
            else if (change.IsConfirmed)
            {
                // Only the store knows which transaction the change is in.
                _changes[earlier] = change;
            }
        }
    }

    public void AddInnerChanges(IReadOnlyList<SeenChange> changes) =>
        _changed.UnionWith(changes.Select(change => change.Part));

    public void AddWrite(TransactionPart part) => _written.Add(part);

    public void Join(TransactionPart part) => _joined.Add(part);

    public void AddInnerRecord(string eventType) => _innerEventTypes.Add(eventType);

    public bool HasInnerRecord(string eventType) => _innerEventTypes.Contains(eventType);

    public AuditTransaction[] JoinedTransactions() => TransactionPart.OpenTransactionsOf(_joined);

    /// <summary>The call's outcome before any transaction has its say.</summary>
    /// <param name="ended">What its result or exception says.</param>
    /// <param name="hasThrown">
    /// An exception's type is a better reason than a refusal that may have nothing to do with it.
    /// </param>
    public AuditVerdict Judge(AuditVerdict ended, bool hasThrown)
    {
        if (_ownFailure is { } own)
        {
            return own.Reason is null && ended.IsFailure ? ended : own;
        }

        var hasChanged = _changes.Count > 0 || _changed.Count > 0;
        var isRefused = _refusalCodes.Count > 0 && (ended.IsFailure || !hasChanged);
        return isRefused && !hasThrown ? AuditVerdict.Failure(string.Join(",", _refusalCodes)) : ended;
    }

    /// <summary>What the call's success rests on, as it ends.</summary>
    public Stakes Stakes()
    {
        // Where accounts changed, nothing else has a say in whether that was kept.
        if (_changed.Union(_changes.Select(change => change.Part)).ToArray() is [_, ..] changed)
        {
            return new(changed, enclosing: []);
        }

        // A transaction that the call only read in, and closed again, is its own affair.
        var enclosing = _joined.Where(part => part.IsOpen);
        return new([.. _written], ambient is null ? [.. enclosing] : [ambient, .. enclosing]);
    }
}
