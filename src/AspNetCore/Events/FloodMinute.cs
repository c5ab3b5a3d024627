using AuditGen.CompilerServices;
using AuditGen.Files;

namespace AuditGen.AspNetCore.Events;

/// <summary>
/// The anonymous refusals of one minute. Only an address that got a record is remembered, so the limits bound its size.
/// </summary>
internal sealed class FloodMinute(AuditFloodOptions limits)
{
    private const string MixedReasons = "Various";

    private readonly Dictionary<string, int> _writtenByAddress = [];

    /// <summary>
    /// An address that is past its own limit has its own count. The others share the one without an address.
    /// </summary>
    private readonly Dictionary<(BuiltInEvent Summary, string? Address), Tally> _tallies = [];
    private int _written;

    public bool Folds(BuiltInEvent summary, string reason, string? address)
    {
        var writtenHere = _writtenByAddress.GetValueOrDefault(address ?? "");
        var isFloodingAddress = writtenHere >= limits.PerAddress;
        if (!isFloodingAddress && _written < limits.Total)
        {
            _writtenByAddress[address ?? ""] = writtenHere + 1;
            _written++;
            return false;
        }

        var key = (summary, isFloodingAddress ? address : null);
        _tallies[key] = _tallies.TryGetValue(key, out var tally) ? tally.Add(reason) : new Tally(1, reason);
        return true;
    }

    public void WriteCounts(AuditTrail trail)
    {
        foreach (var ((summary, address), tally) in _tallies)
        {
            try
            {
                using var scope = trail.BeginScope(new AuditContext(ipAddress: address));
                summary.Write(AuditVerdict.Failure(tally.Reason), tally.Count);
            }
            catch (AuditWriteException)
            {
                // It is on standard error, and there is no caller to stop.
            }
        }
    }

    private readonly record struct Tally(long Count, string Reason)
    {
        public Tally Add(string reason) => new(Count + 1, reason == Reason ? reason : MixedReasons);
    }
}
