using AuditGen.Stores;
using AuditGen.Transactions;

namespace AuditGen.Calls;

/// <summary>
/// Holds back what a store reports during an operation above it, to merge the two views of the same changes.
/// </summary>
internal sealed class OperationInProgress() : ChangeScope(Current)
{
    private readonly List<AuditChange> _own = [];
    private readonly List<SeenChange> _fromBelow = [];
    private readonly List<SeenChange> _claimedInside = [];
    private readonly List<(AuditChangeKind Kind, string? UserId)> _dismissed = [];
    private TransactionPart _lastWrite = TransactionPart.CurrentOf(AuditTransaction.Ambient);

    public static bool IsAnyRunning
    {
        get
        {
            var scope = Current;
            while (scope is not (null or OperationInProgress { HasEnded: false }))
            {
                scope = scope.Outer;
            }

            return scope is not null;
        }
    }

    public void Report(AuditChange change)
    {
        if (!change.KeepsItsValue && !TryAdd(_own, [change]))
        {
            Deliver(Outer, [new SeenChange(change, _lastWrite, IsConfirmed: false)]);
        }
    }

    public void Dismiss(AuditChangeKind kind, string? userId) => TryAdd(_dismissed, [(kind, userId)]);

    public void End()
    {
        if (TryEnd())
        {
            Deliver(Outer, Merge());
        }
    }

    protected override bool TryTake(IReadOnlyList<SeenChange> changes) => TryAdd(_fromBelow, changes);

    protected override void OnWrite(TransactionPart part) => Volatile.Write(ref _lastWrite, part);

    protected override void OnClaimedInside(IReadOnlyList<SeenChange> changes) => TryAdd(_claimedInside, changes);

    /// <summary>
    /// Removes and returns the report that is most like the change: a store may know a role by its id alone, or not
    /// know an old value.
    /// </summary>
    private static SeenChange? TakeCounterpart(List<SeenChange> reports, AuditChange change)
    {
        var best = reports
            .Select((report, index) => (Index: index, Likeness: Likeness(report.Change, change)))
            .Where(candidate => candidate.Likeness > 0)
            .OrderByDescending(candidate => candidate.Likeness)
            .Select(candidate => (int?)candidate.Index)
            .FirstOrDefault();
        if (best is not { } index)
        {
            return null;
        }

        var counterpart = reports[index];
        reports.RemoveAt(index);
        return counterpart;
    }

    private static int Likeness(AuditChange left, AuditChange right)
    {
        if (left.Kind != right.Kind || left.UserId != right.UserId)
        {
            return 0;
        }

        bool[] agreements =
        [
            left.Action == right.Action,
            IsSameText(left.Role, right.Role),
            IsSameText(left.Old, right.Old),
            IsSameText(left.New, right.New),
        ];
        return 1 + agreements.Count(agrees => agrees);
    }

    private static bool IsSameText(string? left, string? right) =>
        string.Equals(left, right, StringComparison.OrdinalIgnoreCase);

    private List<SeenChange> Merge()
    {
        List<SeenChange> merged = [];
        foreach (var change in _own)
        {
            if (TakeCounterpart(_fromBelow, change) is { } below)
            {
                merged.Add(below with { Change = change });
            }
            else if (TakeCounterpart(_claimedInside, change) is null)
            {
                merged.Add(new SeenChange(change, _lastWrite, IsConfirmed: false));
            }
        }

        merged.AddRange(_fromBelow.Where(below => !IsDismissed(below.Change)));
        return merged;
    }

    private bool IsDismissed(AuditChange change) =>
        _dismissed.Exists(dismissed =>
            dismissed.Kind == change.Kind && (dismissed.UserId ?? change.UserId) == change.UserId
        );

    private bool TryAdd<T>(List<T> list, IEnumerable<T> items)
    {
        using (Lock())
        {
            if (!HasEnded)
            {
                list.AddRange(items);
            }

            return !HasEnded;
        }
    }
}
