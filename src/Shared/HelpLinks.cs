using System.Reflection;

namespace AuditGen.Shared;

internal static class HelpLinks
{
    private static readonly string? RulePages = typeof(HelpLinks)
        .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .FirstOrDefault(metadata => metadata.Key == "RulePages")
        ?.Value;

    /// <summary>
    /// The address of a diagnostic's page, or null in a build that was given no <c>RepositoryUrl</c>.
    /// </summary>
    public static string? For(string id) => RulePages is null ? null : $"{RulePages}{id}.md";
}
