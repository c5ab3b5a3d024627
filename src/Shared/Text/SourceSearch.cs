using Microsoft.CodeAnalysis.Text;

namespace AuditGen.Shared.Text;

/// <summary>Searches a file's text, which costs far less than a walk of its syntax.</summary>
internal static class SourceSearch
{
    /// <summary>Whether an identifier of this name may stand in the text. An escape can spell any.</summary>
    public static bool MayName(SourceText text, string name)
    {
        var source = text.ToString();
        return source.Contains(name) || source.Contains("\\u") || source.Contains("\\U");
    }
}
