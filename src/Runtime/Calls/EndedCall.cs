using AuditGen.CompilerServices;
using AuditGen.Destinations;
using AuditGen.Records;
using AuditGen.Stores;
using AuditGen.Transactions;

namespace AuditGen.Calls;

/// <summary>A call that had something reported to it, from its end until its record is written.</summary>
internal sealed class EndedCall
{
    private const string RolledBack = "RolledBack";

    private readonly RecordDraft _draft;
    private readonly AuditVerdict _verdict;
    private readonly IReadOnlyList<SeenChange> _changes;

    /// <summary>Null for changes that no call claimed: undone, they leave no record.</summary>
    private readonly Stakes? _stakes;

    private readonly TransactionPart[] _awaited;

    public EndedCall(
        RecordWriter writer,
        RecordDraft draft,
        AuditVerdict verdict,
        IReadOnlyList<SeenChange> changes,
        Stakes? stakes
    )
    {
        (Writer, _draft, _verdict, _changes, _stakes) = (writer, draft, verdict, changes, stakes);

        // No transaction can turn a failure into a success, so that waits only to know which changes to list.
        var deciding = verdict.IsFailure || stakes is null ? [] : stakes.Deciding;
        _awaited = [.. changes.Select(change => change.Part).Union(deciding).Where(part => part.IsOpen)];
    }

    public RecordWriter Writer { get; }

    public int ChangeCount => _changes.Count;

    public bool IsWaiting => Array.Exists(_awaited, part => part.IsOpen);

    public AuditTransaction[] OpenTransactions() => TransactionPart.OpenTransactionsOf(_awaited);

    /// <summary>Writes the record as things stand, and returns what its call would have to throw.</summary>
    public AuditWriteException? Write()
    {
        var standing = _changes.Where(change => !change.Part.IsUndone).ToList();
        if (_stakes is null && standing.Count == 0)
        {
            return null;
        }

        var first = standing.Take(Limits.Items).ToList();
        var failure = Write(About(_draft, _changes), FinalVerdict(first), first);
        for (var index = first.Count; index < standing.Count; index += Limits.Items)
        {
            var more = standing.GetRange(index, Math.Min(Limits.Items, standing.Count - index));
            var failureOfMore = WriteOverflow(more);
            failure ??= failureOfMore;
        }

        return failure;
    }

    private static bool IsInDoubt(List<SeenChange> changes) => changes.Exists(change => change.Part.IsUncertain);

    private AuditVerdict FinalVerdict(List<SeenChange> listed)
    {
        if (_verdict.IsFailure)
        {
            return _verdict;
        }

        if (_stakes is { IsRolledBack: true })
        {
            return AuditVerdict.Failure(RolledBack);
        }

        return _stakes is { IsInDoubt: true } || IsInDoubt(listed) ? AuditVerdict.Unread : _verdict;
    }

    private RecordDraft About(RecordDraft draft, IReadOnlyList<SeenChange> changes) =>
        draft.About(changes.Select(seen => seen.Change.UserId), Writer.RecordsEmailAddresses);

    private AuditWriteException? WriteOverflow(List<SeenChange> changes)
    {
        var draft = About(new RecordDraft(_draft.Event.Overflow), changes);
        return Write(draft, IsInDoubt(changes) ? AuditVerdict.Unread : AuditVerdict.Success, changes);
    }

    private AuditWriteException? Write(RecordDraft draft, AuditVerdict verdict, List<SeenChange> changes)
    {
        if (changes.Count > 0)
        {
            // A failure is certain, but whether its changes were kept may not be.
            var list = new ChangeList(changes.Select(seen => seen.Change), Writer.RecordsEmailAddresses);
            draft = draft.With(
                Envelope.Changes,
                AuditValue.Of(list, isUncertain: verdict.IsFailure && IsInDoubt(changes))
            );
        }

        return Writer.Write(draft.Event, verdict, draft);
    }
}
