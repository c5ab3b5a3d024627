using System.Globalization;

namespace AuditGen.AspNetCore.Requests;

/// <summary>Makes what a client chose to send safe to show, even by a tool that prints JSON strings raw.</summary>
internal static class ClientText
{
    private const int Longest = 200;

    public static string? Clean(string? text)
    {
        if (string.IsNullOrEmpty(text))
        {
            return null;
        }

        var length = Math.Min(text.Length, Longest);
        if (length < text.Length && char.IsHighSurrogate(text[length - 1]))
        {
            length--;
        }

        return string.Create(length, text, static (clean, source) =>
        {
            for (var index = 0; index < clean.Length; index++)
            {
                clean[index] = IsInvisible(source[index]) ? '\ufffd' : source[index];
            }
        });
    }

    private static bool IsInvisible(char character) =>
        char.GetUnicodeCategory(character)
            is UnicodeCategory.Control
                or UnicodeCategory.Format
                or UnicodeCategory.LineSeparator
                or UnicodeCategory.ParagraphSeparator;
}
