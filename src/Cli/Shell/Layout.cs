using System.Text;

namespace AuditGen.Cli.Shell;

/// <summary>Lays out text for a terminal.</summary>
internal static class Layout
{
    public static string Paint(string text, Style style, bool hasColor) =>
        hasColor && style != Style.Plain ? $"\e[{style:D}m{text}\e[0m" : text;

    /// <summary>
    /// Breaks between words, so that a longer word gets a line of its own. An empty text has no line.
    /// </summary>
    public static IEnumerable<string> Wrap(string text, int width)
    {
        var line = new StringBuilder();
        foreach (var word in text.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (line.Length > 0 && line.Length + 1 + word.Length > width)
            {
                yield return line.ToString();
                line.Clear();
            }

            line.Append(line.Length > 0 ? " " : "").Append(word);
        }

        if (line.Length > 0)
        {
            yield return line.ToString();
        }
    }
}
