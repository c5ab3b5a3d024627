namespace AuditGen;

/// <summary>
/// How many refusals of anonymous requests get a record of their own in a minute. Further ones are counted, and written
/// as one record with a <c>count</c>. A failed login to an account that exists always gets its own.
/// </summary>
public sealed class AuditFloodOptions
{
    /// <summary>The limit for one address.</summary>
    public int PerAddress { get; set; } = 100;

    /// <summary>The limit for all addresses together.</summary>
    public int Total { get; set; } = 1000;
}
