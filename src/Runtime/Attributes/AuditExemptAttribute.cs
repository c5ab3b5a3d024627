namespace AuditGen;

/// <summary>
/// Declares that a method, or every method of a type, changes roles or passwords without a record on purpose.
/// </summary>
/// <param name="reason">Why no record is needed, for the person who reviews the exemption. It may not be blank.</param>
[AttributeUsage(
    AttributeTargets.Method
        | AttributeTargets.Constructor
        | AttributeTargets.Class
        | AttributeTargets.Struct
        | AttributeTargets.Interface,
    Inherited = false
)]
public sealed class AuditExemptAttribute(string reason) : Attribute
{
    /// <summary>Why no record is needed.</summary>
    public string Reason { get; } = reason;
}
