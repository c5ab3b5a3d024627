using System.Globalization;
using System.Text;

namespace AuditGen.Cli.Shell;

/// <summary>
/// Makes text from a trail unable to start a line, steer a terminal, hide itself or reverse the words around it.
/// </summary>
internal static class Printable
{
    /// <summary>The escapes are those of JSON, so a JSON string keeps its value.</summary>
    public static string Text(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            return text;
        }

        var printable = new StringBuilder(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            var characters = rune.ToString();
            printable.Append(IsUnprintable(rune) ? string.Concat(characters.Select(Escape)) : characters);
        }

        return printable.ToString();
    }

    /// <summary>"1 file", "2,000 files".</summary>
    public static string Count(long count, string noun) =>
        string.Create(CultureInfo.InvariantCulture, $"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    private static string Escape(char character) =>
        string.Create(CultureInfo.InvariantCulture, $"\\u{(int)character:x4}");

    private static bool IsUnprintable(Rune rune) =>
        Rune.GetUnicodeCategory(rune)
            is UnicodeCategory.Control
                or UnicodeCategory.Format
                or UnicodeCategory.LineSeparator
                or UnicodeCategory.ParagraphSeparator;
}
