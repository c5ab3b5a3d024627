namespace AuditGen.Records;

/// <summary>
/// Keeps addresses out of a trail that is not to have them. A user name or a claim is often one, so the text decides.
/// </summary>
internal static class EmailAddresses
{
    public static string? Withhold(string? text) => text is null || text.Contains('@') ? null : text;
}
