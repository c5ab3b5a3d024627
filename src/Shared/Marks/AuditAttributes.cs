namespace AuditGen.Shared.Marks;

/// <summary>
/// Reads AuditGen's attributes. They are matched by name, so a second copy of one in some dependency hides nothing.
/// </summary>
internal static class AuditAttributes
{
    public const string Event = "AuditEventAttribute";
    public const string Field = "AuditFieldAttribute";
    public const string Ignore = "AuditIgnoreAttribute";
    public const string Exempt = "AuditExemptAttribute";
    public const string Sensitive = "SensitiveAttribute";
    public const string NotSensitive = "NotSensitiveAttribute";

    public static AttributeData? FindAuditAttribute(this ISymbol symbol, string name) =>
        symbol.GetAttributes().Find("AuditGen", name);

    public static AttributeData? Find(this ImmutableArray<AttributeData> attributes, string @namespace, string name)
    {
        foreach (var attribute in attributes)
        {
            if (attribute.AttributeClass.Is(@namespace, name))
            {
                return attribute;
            }
        }

        return null;
    }

    /// <summary>Whether the method has <c>[AuditEvent]</c>, with a body or as a declared event.</summary>
    public static bool IsMarked(this IMethodSymbol method) => method.FindAuditAttribute(Event) is not null;

    /// <summary>Whether the method is a marked <c>partial void</c> whose body is the generator's to write.</summary>
    public static bool IsDeclaredEvent(this IMethodSymbol method)
    {
        var definition = method.Definition();
        if (!definition.IsMarked())
        {
            return false;
        }

        var awaitsItsBody =
            definition is { IsPartialDefinition: true, PartialImplementationPart: null, ReturnsVoid: true };
        return awaitsItsBody
            || definition.GetAttributes().Find("AuditGen.CompilerServices", "DeclaredEventAttribute") is not null;
    }

    /// <summary>
    /// Whether the method is marked and has a body of its own, so that its record depends on how it is reached.
    /// </summary>
    public static bool IsWrapped(this IMethodSymbol method) => method.IsMarked() && !method.IsDeclaredEvent();

    /// <summary>The attribute's first argument, where that is text.</summary>
    public static string? Text(this AttributeData attribute) =>
        attribute.ConstructorArguments is [{ Kind: TypedConstantKind.Primitive, Value: string text }, ..] ? text : null;
}
