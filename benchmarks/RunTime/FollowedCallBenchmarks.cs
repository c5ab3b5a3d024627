using System.Diagnostics.CodeAnalysis;
using AuditGen.Stores;

namespace AuditGen.Benchmarks.RunTime;

/// <summary>
/// What it costs that a call can be reported to. Each row writes the same five fields as AuditGen's own JSON line.
/// </summary>
[MemoryDiagnoser(displayGenColumns: false)]
[SuppressMessage("Performance", "CA1822", Justification = "The runner needs instance methods.")]
public class FollowedCallBenchmarks
{
    private IDisposable? _connection;

    [GlobalSetup]
    public void Connect() => _connection = AuditLog.Connect(new AuditTrail(new MemorySink()));

    // Each row runs in a process of its own, so this does not reach the others.
    [GlobalSetup(Targets = [nameof(WithStoreObserved), nameof(WithStoreObservedAndFieldSet)])]
    public void ConnectAndObserve()
    {
        Connect();
        AuditStore.Observe();
    }

    [GlobalCleanup]
    public void Disconnect() => _connection?.Dispose();

    [Benchmark(Baseline = true)]
    public void NotFollowed() => Users.GrantTypical();

    [Benchmark]
    public void WithStoreObserved() => Users.GrantTypical();

    [Benchmark]
    public void WithStoreObservedAndFieldSet() => Users.GrantAndSay("ADMIN", "usr_456", 30, Users.RequestId);
}
