using System.Runtime.CompilerServices;
using AuditGen.CompilerServices;
using AuditGen.Context;
using AuditGen.Destinations;
using AuditGen.Transactions;

namespace AuditGen.Calls;

/// <summary>Turns a call that was followed into its record: now, after its transactions, or not at all.</summary>
internal static class FollowedCalls
{
    /// <summary>Returns what the call is to throw, if the sink failed or, for a record that waits, would.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static AuditWriteException? Record<TFields>(
        CallInProgress call,
        in TFields arguments,
        in CallOrigin origin,
        AuditVerdict verdict,
        bool hasThrown
    )
        where TFields : struct, IAuditFields
    {
        call.Leave();
        call.End();
        var (definition, ledger) = (call.Event, call.Ledger);
        verdict = ledger?.Judge(verdict, hasThrown) ?? verdict;

        var hasNothingToSay = !verdict.IsFailure && ledger is not { Changes.Count: > 0 };
        if (hasNothingToSay && (definition.Traits & AuditEventTraits.WhenChanged) != 0)
        {
            return null;
        }

        var writer = new RecordWriter(origin);
        var fields = new AmendedFields<TFields>(arguments, call);
        if (ledger is not null)
        {
            return Settle(RecordDraft.Of(definition, fields), ledger, writer, verdict);
        }

        return definition.Amendments.IsEmpty
            ? writer.Write(definition, verdict, arguments)
            : writer.Write(definition, verdict, fields);
    }

    private static AuditWriteException? Settle(
        RecordDraft draft,
        Ledger ledger,
        RecordWriter writer,
        AuditVerdict verdict
    )
    {
        if (ledger.Changes.Count == 0)
        {
            draft = draft.About(ledger.RefusedUsers, writer.RecordsEmailAddresses);
        }

        var ended = new EndedCall(writer, draft, verdict, ledger.Changes, ledger.Stakes());
        return WaitingRecords.TryAdd(ended) ? writer.ProveSink(draft.Event) : ended.Write();
    }
}
