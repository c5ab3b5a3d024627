using AuditGen.Stores;

namespace AuditGen.Calls;

/// <summary>Whether any store reports to marked calls, and how to ask those stores for their transactions.</summary>
internal static class ObservedStores
{
    private const string Switch = "AuditGen.ObserveStores";

    private static readonly object Gate = new();

    public static bool Any { get; private set; } = AppContext.TryGetSwitch(Switch, out var isOn) && isOn;

    public static Func<AuditTransaction?>[] TransactionSources { get; private set; } = [];

    public static void Add(Func<AuditTransaction?>? transactionInProgress)
    {
        lock (Gate)
        {
            Any = true;
            if (transactionInProgress is not null)
            {
                TransactionSources = [.. TransactionSources.Union([transactionInProgress])];
            }
        }
    }
}
