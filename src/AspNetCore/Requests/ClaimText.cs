using AuditGen.Integrations;

namespace AuditGen.AspNetCore.Requests;

/// <summary>How a claim stands in a record.</summary>
internal static class ClaimText
{
    /// <summary>Null for a claim that holds a secret.</summary>
    public static string? Of(string type, string value) => Secrets.IsClaim(type, value) ? null : $"{type}={value}";
}
