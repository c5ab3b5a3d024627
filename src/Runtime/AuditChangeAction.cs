namespace AuditGen;

/// <summary>What happened in an <see cref="AuditChange"/>. A record has the name in capitals.</summary>
public enum AuditChangeAction
{
    /// <summary>It was not there before.</summary>
    Added,

    /// <summary>It is no longer there.</summary>
    Removed,

    /// <summary>It has another value.</summary>
    Changed,
}
