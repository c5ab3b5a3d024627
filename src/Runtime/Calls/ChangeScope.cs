using AuditGen.Transactions;

namespace AuditGen.Calls;

/// <summary>
/// Something under way that changes belong to: a marked call, or an operation above a store.
/// The scopes of an asynchronous flow form a chain, innermost first. Each locks itself, since its work may run in
/// parallel.
/// </summary>
internal abstract class ChangeScope(ChangeScope? current)
{
    private static readonly AsyncLocal<ChangeScope?> Slot = new();

    /// <summary>Spares a program that never follows a call the look-up.</summary>
    private static bool s_isEverEntered;

    /// <summary>
    /// Held for a few instructions and hardly ever contended, where a monitor would cost a tenth of the record.
    /// </summary>
    private SpinLock _gate = new(enableThreadOwnerTracking: false);

    private volatile bool _hasEnded;
#if NET
    private ExecutionContext? _before;
    private ExecutionContext? _inside;
#endif

    public static ChangeScope? Current => s_isEverEntered ? Slot.Value : null;

    /// <summary>
    /// Scopes that have ended are left out, or work that schedules its successor would hold on to all before it.
    /// </summary>
    public ChangeScope? Outer { get; } = Running(current);

    protected bool HasEnded => _hasEnded;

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
    public void Enter()
    {
        // Written once, so that threads do not fight over its cache line.
        if (!s_isEverEntered)
        {
            s_isEverEntered = true;
        }

#if NET
        _before = ExecutionContext.Capture();
        Slot.Value = this;
        _inside = ExecutionContext.Capture();
#else
        Slot.Value = this;
#endif
    }

    /// <summary>
    /// Takes this scope off the current flow, if it is innermost there. Work that was started meanwhile keeps it.
    /// </summary>
    public void Leave()
    {
#if NET
        // Going back to the old context allocates nothing, but would undo an AsyncLocal that the method itself set.
        var (before, inside) = (_before, _inside);
        _before = _inside = null;
        if (before is not null && ExecutionContext.Capture() == inside)
        {
            ExecutionContext.Restore(before);
            return;
        }
#endif

        if (Slot.Value == this)
        {
            Slot.Value = Outer;
        }
    }

    /// <summary>Not reentrant.</summary>
    protected HeldLock Lock()
    {
        var isTaken = false;
        _gate.Enter(ref isTaken);
        return new HeldLock(this);
    }

    /// <summary>From now on the scope takes nothing. Returns false if it had already ended.</summary>
    protected bool TryEnd()
    {
        using (Lock())
        {
            var wasRunning = !_hasEnded;
            _hasEnded = true;
            return wasRunning;
        }
    }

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

    protected readonly ref struct HeldLock(ChangeScope scope)
    {
        public void Dispose() => scope._gate.Exit(useMemoryBarrier: false);
    }
}
