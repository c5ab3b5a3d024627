using System.ComponentModel;

namespace AuditGen.CompilerServices;

/// <summary>What makes the calls of an event worth following, even where no store is observed.</summary>
[Flags]
[EditorBrowsable(EditorBrowsableState.Never)]
public enum AuditEventTraits
{
    /// <summary>Nothing does.</summary>
    None = 0,

    /// <summary>The method, or something that it calls, may use <see cref="CurrentAudit"/>.</summary>
    UsesCurrentAudit = 1,

    /// <summary>See <see cref="AuditEventAttribute.WhenChanged"/>.</summary>
    WhenChanged = 2,
}
