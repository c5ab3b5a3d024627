using System.Text;

namespace AuditGen.Destinations;

/// <summary>The destination of last resort.</summary>
internal static class StandardError
{
    public static void Write(string line)
    {
        try
        {
            var writer = Console.Error;
            writer.Write(HasEveryCharacter(writer.Encoding) ? line : ToAscii(line));
            writer.Flush();
        }
        catch (Exception)
        {
            // There is nowhere left to report to, and the audited call must go on.
        }
    }

    private static bool HasEveryCharacter(Encoding encoding) =>
        encoding is UnicodeEncoding || encoding.CodePage == Encoding.UTF8.CodePage;

    /// <summary>A legacy code page would turn what it lacks into question marks; JSON escapes survive any.</summary>
    private static string ToAscii(string json) => string.Concat(json.Select(ToAscii));

    private static string ToAscii(char character) =>
        character < 0x80 ? character.ToString() : FormattableString.Invariant($"\\u{(int)character:x4}");
}
