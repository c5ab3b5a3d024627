namespace AuditGen.Records;

/// <summary>The bounds that keep one argument from filling a disk.</summary>
internal static class Limits
{
    public const int TextLength = 1024;
    public const int Items = 100;

    public static string Cut(string text) => text.Length <= TextLength ? text : Cut(text.AsSpan()).ToString();

    /// <summary>Never cuts between the halves of a surrogate pair.</summary>
    public static ReadOnlySpan<char> Cut(ReadOnlySpan<char> text) =>
        text.Length <= TextLength
            ? text
            : text.Slice(0, char.IsHighSurrogate(text[TextLength - 1]) ? TextLength - 1 : TextLength);
}
