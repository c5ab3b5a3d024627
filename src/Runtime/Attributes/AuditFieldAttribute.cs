namespace AuditGen;

/// <summary>
/// Records this member of an argument, or gives a field another name. Asking for a secret is a build error.
/// </summary>
[AttributeUsage(AttributeTargets.Parameter | AttributeTargets.Property | AttributeTargets.Field)]
public sealed class AuditFieldAttribute : Attribute
{
    /// <summary>Records the value under its own name, in snake_case.</summary>
    public AuditFieldAttribute() { }

    /// <summary>Records the value under <paramref name="name"/>.</summary>
    /// <param name="name">Letters, digits and underscores, starting with a letter.</param>
    public AuditFieldAttribute(string name) => Name = name;

    /// <summary>The field's name, if it is not the default one.</summary>
    public string? Name { get; }
}
