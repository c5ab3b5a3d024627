namespace AuditGen;

/// <summary>Declares that this is not a secret, whatever its name.</summary>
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
public sealed class NotSensitiveAttribute : Attribute;
