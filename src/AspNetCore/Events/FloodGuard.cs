using AuditGen.Files;

namespace AuditGen.AspNetCore.Events;

/// <summary>
/// Keeps anonymous clients from filling the disk: past the limits, their refusals are counted and not written.
/// </summary>
internal sealed class FloodGuard(AuditFloodOptions limits, AuditTrail trail, TimeProvider time) : IDisposable
{
    private static readonly TimeSpan Period = TimeSpan.FromMinutes(1);

    private readonly object _gate = new();

    /// <summary>Null until a refusal begins one, so that a quiet server runs no timer.</summary>
    private FloodMinute? _minute;
    private DateTimeOffset _minuteEnd;
    private ITimer? _timer;
    private bool _hasStopped;

    /// <summary>Returns whether the refusal was counted, so that it needs no record.</summary>
    /// <param name="summary">The event that the count is written as.</param>
    /// <param name="reason">The refusal's <c>failure_reason</c>.</param>
    /// <param name="address">Where it came from.</param>
    public bool Folds(BuiltInEvent summary, string reason, string? address)
    {
        lock (_gate)
        {
            if (_hasStopped)
            {
                return false;
            }

            // The timer is late when the thread pool is busy, as it is in a flood.
            var now = time.GetUtcNow();
            if (_minute is null || now >= _minuteEnd)
            {
                EndMinute(isLast: false);
                _minuteEnd = now + Period;
                _minute = new FloodMinute(limits);
                _timer = StartTimer();
            }

            return _minute.Folds(summary, reason, address);
        }
    }

    public void Dispose() => EndMinute(isLast: true);

    private ITimer StartTimer()
    {
        // Otherwise the counts would be written in the flow of whichever request began the minute.
        using AsyncFlowControl? flow = ExecutionContext.IsFlowSuppressed() ? null : ExecutionContext.SuppressFlow();
        return time.CreateTimer(_ => EndMinute(isLast: false), state: null, Period, Timeout.InfiniteTimeSpan);
    }

    // It writes under the lock, so that a shutdown waits for counts that the timer is writing.
    private void EndMinute(bool isLast)
    {
        lock (_gate)
        {
            var ended = _minute;
            _minute = null;
            _hasStopped |= isLast;
            _timer?.Dispose();
            ended?.WriteCounts(trail);
        }
    }
}
