using System.Globalization;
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
            writer.Write(
                writer.Encoding is UTF8Encoding or UnicodeEncoding || writer.Encoding.CodePage == Encoding.UTF8.CodePage
                    ? line
                    : ToAscii(line)
            );
            writer.Flush();
        }
        catch (Exception)
        {
            // There is nowhere left to report to, and the audited call must go on.
        }
    }

    /// <summary>A legacy code page would turn what it lacks into question marks; JSON escapes survive any.</summary>
    private static string ToAscii(string json)
    {
        var ascii = new StringBuilder(json.Length);
        foreach (var character in json)
        {
            _ =
                character < 0x80
                    ? ascii.Append(character)
                    : ascii.Append("\\u").Append(((int)character).ToString("x4", CultureInfo.InvariantCulture));
        }

        return ascii.ToString();
    }
}
