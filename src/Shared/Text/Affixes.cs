namespace AuditGen.Shared.Text;

internal static class Affixes
{
    public static bool StartsWithAny(this string text, string[] prefixes)
    {
        foreach (var prefix in prefixes)
        {
            if (text.StartsWith(prefix, StringComparison.Ordinal))
            {
                return true;
            }
        }

        return false;
    }
}
