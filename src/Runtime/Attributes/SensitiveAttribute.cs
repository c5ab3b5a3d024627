namespace AuditGen;

/// <summary>Declares a secret, whatever its name: audit records leave it out, and logging it is reported.</summary>
[AttributeUsage(
    AttributeTargets.Parameter
        | AttributeTargets.Property
        | AttributeTargets.Field
        | AttributeTargets.ReturnValue
        | AttributeTargets.Class
        | AttributeTargets.Struct
        | AttributeTargets.Interface
        | AttributeTargets.Enum
)]
public sealed class SensitiveAttribute : Attribute;
