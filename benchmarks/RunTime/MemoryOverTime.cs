namespace AuditGen.Benchmarks.RunTime;

/// <summary>
/// Whether anything is retained: ten million records, each in a context of its own, to a sink and a logger.
/// </summary>
internal static class MemoryOverTime
{
    private const int Million = 1_000_000;

    public static void Run()
    {
        using var factory = JsonLogger.CreateFactory();
        using var connection = AuditLog.Connect(new AuditTrail(new MemorySink(), factory));
        for (var millions = 1; millions <= 10; millions++)
        {
            for (var index = 0; index < Million; index++)
            {
                using var context = AuditContext.Begin(actorId: $"usr_{millions}_{index}");
                Users.GrantTypical();
            }

            Console.WriteLine(
                $"{millions, 2} million records: heap {GC.GetTotalMemory(forceFullCollection: true) / 1024:N0} "
                    + $"KiB, working set {Environment.WorkingSet / 1024 / 1024} MiB"
            );
        }
    }
}
