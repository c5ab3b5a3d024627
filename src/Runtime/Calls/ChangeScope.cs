using AuditGen.Transactions;

namespace AuditGen.Calls;

/// <summary>
/// Something under way that changes belong to: a marked call, or an operation above a store.
/// The scopes of an asynchronous flow form a chain, innermost first. Each locks itself, since its work may run in parallel.
/// </summary>
internal abstract class ChangeScope(ChangeScope? current)
{
    private static readonly AsyncLocal<ChangeScope?> Slot = new();

    private volatile bool _hasEnded;

    public static ChangeScope? Current
    {
        get => Slot.Value;
        set => Slot.Value = value;
    }

    /// <summary>Scopes that have ended are left out, or work that schedules its successor would hold on to all before it.</summary>
    public ChangeScope? Outer { get; } = Running(current);

    protected bool HasEnded
    {
        get => _hasEnded;
        set => _hasEnded = value;
    }

    /// <summary>Gives changes to the innermost scope that is still running, or else records of their own.</summary>
    public static void Deliver(ChangeScope? innermost, IReadOnlyList<SeenChange> changes)
    {
        if (changes.Count == 0)
        {
            return;
        }

        for (var scope = innermost; scope is not null; scope = scope.Outer)
        {
            if (scope.TryTake(changes))
            {
                return;
            }
        }

        UnclaimedChanges.Record(changes);
    }

    /// <summary>Tells every scope of a write: a call is undone with the calls that it makes.</summary>
    public static void NoteWrite(ChangeScope? innermost, TransactionPart part)
    {
        for (var scope = innermost; scope is not null; scope = scope.Outer)
        {
            scope.OnWrite(part);
        }
    }

    /// <summary>Makes this the innermost scope of the current flow.</summary>
    public ScopeEntry Enter() => new(this);

    /// <summary>Returns false if the scope has ended.</summary>
    protected abstract bool TryTake(IReadOnlyList<SeenChange> changes);

    protected abstract void OnWrite(TransactionPart part);

    /// <summary>Learns of changes that a marked call inside this scope has for its own record.</summary>
    protected abstract void OnClaimedInside(IReadOnlyList<SeenChange> changes);

    protected void TellOuterScopesOfClaim(IReadOnlyList<SeenChange> changes)
    {
        for (var scope = Outer; scope is not null; scope = scope.Outer)
        {
            scope.OnClaimedInside(changes);
        }
    }

    private static ChangeScope? Running(ChangeScope? scope)
    {
        while (scope is { HasEnded: true })
        {
            scope = scope.Outer;
        }

        return scope;
    }
}
