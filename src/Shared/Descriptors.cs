namespace AuditGen.Shared;

internal static class Descriptors
{
    /// <summary>
    /// A rule of AuditGen's. Release tracking knows such a helper, and what it is given, by these parameters' names.
    /// </summary>
    public static DiagnosticDescriptor Create(
        string id,
        DiagnosticSeverity defaultSeverity,
        string title,
        string messageFormat,
        string? description = null,
        params string[] customTags
    ) =>
        new(
            id,
            title,
            messageFormat,
            "Security",
            defaultSeverity,
            isEnabledByDefault: true,
            description,
            HelpLinks.For(id),
            customTags
        );
}
