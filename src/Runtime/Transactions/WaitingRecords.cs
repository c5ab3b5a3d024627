using AuditGen.Calls;
using AuditGen.Stores;

namespace AuditGen.Transactions;

/// <summary>The records that wait for a transaction. One that can wait no longer is written as in doubt.</summary>
internal static class WaitingRecords
{
    /// <summary>Room for 10,000 records without changes, or for fewer that hold up to 100,000 changes.</summary>
    private const int Capacity = 100_000;
    private const int WeightOfRecord = 10;

    private static readonly Comparer<Entry> OldestFirst = Comparer<Entry>.Create(
        static (left, right) => left.Number.CompareTo(right.Number)
    );

    private static readonly SortedSet<Entry> All = new(OldestFirst);
    private static readonly Dictionary<AuditTransaction, SortedSet<Entry>> ByTransaction = [];
    private static long s_weight;
    private static long s_added;

    /// <summary>Returns false, and keeps nothing, if the record has nothing to wait for.</summary>
    public static bool TryAdd(EndedCall call)
    {
        List<EndedCall> crowdedOut = [];
        lock (All)
        {
            // Asked under the lock, so that a transaction which ends now either is not open here or finds the entry.
            if (call.OpenTransactions() is not [_, ..] transactions)
            {
                return false;
            }

            if (s_added == 0)
            {
                WriteAllWhenTheProcessEnds();
            }

            Add(new Entry(call, transactions, ++s_added));
            while (s_weight > Capacity)
            {
                crowdedOut.Add(Remove(All.Min!));
            }
        }

        Write(crowdedOut);
        return true;
    }

    /// <summary>Writes the records whose work in this transaction, and in any other, has met its fate.</summary>
    public static void WriteSettled(AuditTransaction transaction)
    {
        List<EndedCall> settled;
        lock (All)
        {
            settled = ByTransaction.TryGetValue(transaction, out var entries)
                ? Take(entries, static call => !call.IsWaiting)
                : [];
        }

        Write(settled);
    }

    /// <summary>Writes records without waiting further, because their destination is about to go.</summary>
    public static void WriteWhere(Func<EndedCall, bool> isChosen)
    {
        List<EndedCall> chosen;
        lock (All)
        {
            chosen = Take(All, isChosen);
        }

        Write(chosen);
    }

    private static void WriteAllWhenTheProcessEnds()
    {
        AppDomain.CurrentDomain.ProcessExit += static (_, _) => WriteWhere(static _ => true);
        AppDomain.CurrentDomain.UnhandledException += static (_, _) => WriteWhere(static _ => true);
    }

    private static List<EndedCall> Take(IEnumerable<Entry> entries, Func<EndedCall, bool> isChosen) =>
        entries.Where(entry => isChosen(entry.Call)).ToList().ConvertAll(Remove);

    private static void Add(Entry entry)
    {
        All.Add(entry);
        s_weight += entry.Weight;
        foreach (var transaction in entry.Transactions)
        {
            if (!ByTransaction.TryGetValue(transaction, out var entries))
            {
                ByTransaction[transaction] = entries = new(OldestFirst);
            }

            entries.Add(entry);
        }
    }

    private static EndedCall Remove(Entry entry)
    {
        All.Remove(entry);
        s_weight -= entry.Weight;
        foreach (var transaction in entry.Transactions)
        {
            var entries = ByTransaction[transaction];
            entries.Remove(entry);
            if (entries.Count == 0)
            {
                ByTransaction.Remove(transaction);
            }
        }

        return entry.Call;
    }

    // A sink's failure has no caller to go to any more, and leaves the record on standard error.
    private static void Write(List<EndedCall> calls) => calls.ForEach(static call => call.Write());

    private sealed record Entry(EndedCall Call, AuditTransaction[] Transactions, long Number)
    {
        public int Weight => WeightOfRecord + Call.ChangeCount;
    }
}
