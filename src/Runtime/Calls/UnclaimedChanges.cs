using AuditGen.CompilerServices;
using AuditGen.Context;
using AuditGen.Destinations;
using AuditGen.Transactions;
using Microsoft.Extensions.Logging;

namespace AuditGen.Calls;

/// <summary>Gives changes that no marked call has claimed records of their own, one for each user or role.</summary>
internal static class UnclaimedChanges
{
    private static readonly AuditEventDefinition Event = EventOf(operation: null);

    /// <summary>
    /// With an operation, it is the event of the changes that did not fit into that call's own record.
    /// </summary>
    public static AuditEventDefinition EventOf(string? operation) =>
        new("ACCOUNT_CHANGED", LogLevel.Information, action: null, operation);

    public static void Record(IReadOnlyList<SeenChange> changes)
    {
        var writer = new RecordWriter(CallOrigin.Read());
        if (writer.Trail is { RecordUnclaimedChanges: false })
        {
            return;
        }

        foreach (var ofOneOwner in changes.GroupBy(seen => (seen.Change.UserId, seen.Change.Role)))
        {
            var record = new EndedCall(
                writer,
                new RecordDraft(Event),
                AuditVerdict.Success,
                [.. ofOneOwner],
                stakes: null
            );
            if (!WaitingRecords.TryAdd(record))
            {
                record.Write();
            }
        }
    }
}
