namespace AuditGen.Cli.Tests.Trail.Support;

/// <summary>Its date stands still, and each look at its stopwatch takes a second.</summary>
public sealed class TestClock(DateTime now) : TimeProvider
{
    private long _seconds;

    public override long TimestampFrequency => 1;

    public override DateTimeOffset GetUtcNow() => now;

    public override long GetTimestamp() => _seconds++;
}
