using System.ComponentModel;

namespace AuditGen.CompilerServices;

/// <summary>
/// A call that has begun and whose record is still to be written. Only the first way that it ends counts.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IAuditCall
{
    /// <summary>Writes the record of a call that returned.</summary>
    /// <param name="verdict">How it went. The endpoint's filter has taken the response's status into account.</param>
    void Returned(AuditVerdict verdict);

    /// <summary>Writes the record of a call that threw. Never throws itself.</summary>
    /// <param name="exception">Its type's name is the failure's reason.</param>
    void Threw(Exception exception);
}

/// <summary>A call that a filter began, and that may turn out not to run.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IDiscardableAuditCall : IAuditCall
{
    /// <summary>
    /// Ends a call that did not run after all, without a record. Changes that it was given go on unclaimed.
    /// </summary>
    void Discard();
}
