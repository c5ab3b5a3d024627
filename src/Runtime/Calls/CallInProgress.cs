using System.Runtime.CompilerServices;
using AuditGen.CompilerServices;
using AuditGen.Stores;
using AuditGen.Transactions;

namespace AuditGen.Calls;

/// <summary>
/// A marked call that its own code and the stores can report to. Once it has ended, nothing alters it.
/// </summary>
internal sealed class CallInProgress : ChangeScope
{
    private SetValues _values;

    private CallInProgress(AuditEventDefinition definition, ChangeScope? current, AuditTransaction? ambient)
        : base(current)
    {
        Event = definition;
        Ledger = ambient is null ? null : new Ledger(ambient.CurrentPart);
        foreach (var source in definition.IsBuiltIn ? [] : ObservedStores.TransactionSources)
        {
            if (source() is { CurrentPart: { IsOpen: true } part })
            {
                (Ledger ??= new Ledger(ambient: null)).Join(part);
            }
        }
    }

    /// <summary>
    /// The innermost call of this flow, even if it has ended: what its work says is not meant for an outer one.
    /// </summary>
    public static CallInProgress? Innermost
    {
        get
        {
            var scope = Current;
            while (scope is not (null or CallInProgress))
            {
                scope = scope.Outer;
            }

            return (CallInProgress?)scope;
        }
    }

    /// <summary>The event, with the fields that were set so far.</summary>
    public AuditEventDefinition Event { get; private set; }

    /// <summary>Null while there is nothing in it, as for most calls.</summary>
    public Ledger? Ledger { get; private set; }

    /// <summary>Whether every value that was ever set is <see cref="AuditValue.IsPlain"/>.</summary>
    public bool HasPlainValues { get; private set; } = true;

    /// <summary>Enters a call. Null where nothing can report to it, and it then costs no allocation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static CallInProgress? BeginIfNeeded(AuditEventDefinition definition)
    {
        var current = Current;

        // A login stands even if a transaction around it is rolled back.
        var ambient = definition.IsBuiltIn ? null : AuditTransaction.Ambient;
        var isNeeded =
            ObservedStores.Any
            || definition.Traits != AuditEventTraits.None
            || current is not null
            || ambient is not null;
        return isNeeded ? Begin(definition, current, ambient) : null;
    }

    public static IEnumerable<CallInProgress> Around(ChangeScope inner)
    {
        for (var scope = inner.Outer; scope is not null; scope = scope.Outer)
        {
            if (scope is CallInProgress call)
            {
                yield return call;
            }
        }
    }

    /// <summary>The value at an index that <see cref="FieldAmendments.ValueIndexOf"/> gave.</summary>
    public AuditValue ValueAt(int index) => _values[index];

    public void Set(string name, in AuditValue value)
    {
        using (Lock())
        {
            if (!HasEnded)
            {
                Event = Event.Amendments.Add(name, out var index);
                _values.Put(index, value);
                HasPlainValues &= value.IsPlain;
            }
        }
    }

    /// <summary>Writes in the ledger, unless the call has ended.</summary>
    public bool Note<T>(T fact, Action<Ledger, T> write)
    {
        using (Lock())
        {
            if (HasEnded)
            {
                return false;
            }

            write(Ledger ??= new Ledger(ambient: null), fact);
            return true;
        }
    }

    public bool HasInnerRecord(string eventType)
    {
        using (Lock())
        {
            return Ledger?.HasInnerRecord(eventType) ?? false;
        }
    }

    public void End()
    {
        if (Outer is not null)
        {
            SettleWithOuterCalls();
        }

        TryEnd();
    }

    /// <summary>Ends the call without a record, and passes its changes on.</summary>
    public void Discard()
    {
        TryEnd();

        Deliver(Outer, Ledger?.Changes ?? []);
    }

    protected override bool TryTake(IReadOnlyList<SeenChange> changes)
    {
        var isTaken = Note(changes, static (ledger, changes) => ledger.Claim(changes));
        if (isTaken)
        {
            TellOuterScopesOfClaim(changes);
        }

        return isTaken;
    }

    protected override void OnWrite(TransactionPart part) => Note(part, static (ledger, part) => ledger.AddWrite(part));

    protected override void OnClaimedInside(IReadOnlyList<SeenChange> changes) =>
        Note(changes, static (ledger, changes) => ledger.AddInnerChanges(changes));

    private static CallInProgress Begin(
        AuditEventDefinition definition,
        ChangeScope? current,
        AuditTransaction? ambient
    )
    {
        var call = new CallInProgress(definition, current, ambient);
        call.Enter();
        return call;
    }

    private void SettleWithOuterCalls()
    {
        foreach (var outer in Around(this))
        {
            if (outer.Event.IsBuiltIn)
            {
                outer.Note(Event.EventType, static (ledger, eventType) => ledger.AddInnerRecord(eventType));
            }

            // A call inside its caller's transaction waits for it, even if it runs no command of its own.
            foreach (var transaction in Event.IsBuiltIn ? [] : outer.OpenTransactions())
            {
                Note(transaction.CurrentPart, static (ledger, part) => ledger.Join(part));
            }
        }
    }

    private AuditTransaction[] OpenTransactions()
    {
        using (Lock())
        {
            return Ledger?.JoinedTransactions() ?? [];
        }
    }
}
