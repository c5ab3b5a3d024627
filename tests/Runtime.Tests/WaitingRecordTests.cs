using System.Transactions;
using AuditGen.Stores;
using static AuditGen.Runtime.Tests.Work;

namespace AuditGen.Runtime.Tests;

/// <summary>What becomes of a record that waits for a transaction when its destination goes or fails.</summary>
public sealed class WaitingRecordTests : IDisposable
{
    private readonly AuditCapture _audit = AuditCapture.Start();
    private readonly AuditTransaction _transaction = new();

    public WaitingRecordTests() => AuditStore.Observe();

    public void Dispose() => _audit.Dispose();

    [Fact]
    public void A_record_waits_until_the_last_of_its_loggers_is_disconnected()
    {
        using var first = new MemoryProvider();
        using var second = new MemoryProvider();
        using (AuditLog.Connect(second.Factory))
        {
            using (AuditLog.Connect(first.Factory))
            {
                Run(() => Save("Admin", _transaction));
            }

            Assert.Empty(second.Entries);
        }

        Assert.Equal(["OUTER success u1 [Admin] ?outcome"], _audit.Told());
        Assert.Single(second.Entries);
    }

    [Fact]
    public void A_record_waits_on_while_its_factory_has_another_connection()
    {
        using var provider = new MemoryProvider();
        var early = AuditLog.Connect(provider.Factory);
        using var late = AuditLog.Connect(provider.Factory);
        Run(() => Save("Admin", _transaction));

        early.Dispose();
        _transaction.RollBack();

        Assert.Equal(["OUTER failure RolledBack u1"], _audit.Told());
    }

    [Fact]
    public void Disposing_a_connection_again_leaves_the_records_of_a_later_one_waiting()
    {
        var trail = new AuditTrail(new MemorySink());
        var early = AuditLog.Connect(trail);
        early.Dispose();
        using var late = AuditLog.Connect(trail);
        Run(() => Save("Admin", _transaction));

        early.Dispose();
        _transaction.RollBack();

        Assert.Equal(["OUTER failure RolledBack u1"], _audit.Told());
    }

    [Fact]
    public void Disconnecting_a_trail_writes_what_waits_as_in_doubt_and_only_once()
    {
        var sink = new MemorySink();
        using (AuditLog.Connect(new AuditTrail(sink)))
        {
            Run(() => Save("Admin", _transaction));
            Assert.Empty(sink.Lines);
        }

        _transaction.Commit();
        Assert.Contains("""unread_fields":["outcome"]""", Assert.Single(sink.Lines), StringComparison.Ordinal);
    }

    [Fact]
    public void Past_ten_thousand_waiting_records_the_oldest_are_written_as_in_doubt()
    {
        for (var number = 0; number < 10_002; number++)
        {
            For($"u{number}", () => AuditStore.Join(_transaction));
        }

        Assert.Equal(["OUTER success u0 ?outcome", "OUTER success u1 ?outcome"], _audit.Told());
        _transaction.Commit();
        Assert.Equal(10_002, _audit.Records.Count);
        Assert.Equal("OUTER success u10001", _audit.Told()[^1]);
    }

    [Fact]
    public void With_ThrowOnFailure_a_sink_that_cannot_be_written_stops_the_caller_before_the_commit()
    {
        using var errors = new ErrorOutput();
        var broken = new MemorySink { OnWrite = () => throw new IOException("Disk full") };
        using var trail = new AuditTrail(broken) { ThrowOnFailure = true }.BeginScope();
        using (new TransactionScope())
        {
            var exception = Assert.Throws<AuditWriteException>(() => Run(() => { }));
            Assert.EndsWith("Disk full", exception.Message, StringComparison.Ordinal);
        }

        Assert.Contains("RolledBack", Assert.Single(errors.Lines), StringComparison.Ordinal);
    }

    [Fact]
    public void With_ThrowOnFailure_a_sink_that_fails_only_after_the_commit_throws_nothing()
    {
        using var errors = new ErrorOutput();
        var writes = 0;
        var sink = new MemorySink { OnWrite = () => _ = ++writes == 1 ? 0 : throw new IOException() };
        using var trail = new AuditTrail(sink) { ThrowOnFailure = true }.BeginScope();
        using (var scope = new TransactionScope())
        {
            Run(() => { });
            scope.Complete();
        }

        Assert.Contains("AUDIT_WAITING", Assert.Single(sink.Lines), StringComparison.Ordinal);
        Assert.Contains(
            "\"event_type\":\"OUTER\",\"outcome\":\"success\"",
            Assert.Single(errors.Lines),
            StringComparison.Ordinal
        );
    }
}
