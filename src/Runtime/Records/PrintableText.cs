using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AuditGen.Records;

internal static class PrintableText
{
    private const int Lanes = sizeof(ulong) / sizeof(char);
    private const ulong EachLane = 0x0001_0001_0001_0001;

    /// <summary>Whether the character could end a line, steer a terminal or reorder the text around it.</summary>
    public static bool IsUnprintable(char character) =>
        character
            is < ' '
                or (>= '\u007f' and <= '\u009f')
                or (>= '\u2028' and <= '\u202e')
                or (>= '\u2066' and <= '\u2069');

    /// <summary>Whether the text has no such character. Every record asks it of every text.</summary>
    public static bool Is(string? text) =>
        text is null || (text.Length >= Lanes && IsPlainAscii(text.AsSpan())) || HasNoUnprintable(text);

    /// <summary>
    /// Tests four characters at a time: ids and names are too short for the framework's vectorised searches.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsPlainAscii(ReadOnlySpan<char> text)
    {
        var outside = Outside(MemoryMarshal.Read<ulong>(MemoryMarshal.AsBytes(text.Slice(text.Length - Lanes))));
        foreach (var four in MemoryMarshal.Cast<char, ulong>(text))
        {
            outside |= Outside(four);
        }

        return outside == 0;

        // Below a space the difference borrows, and above '~' the sum carries: either sets a bit beyond the lowest
        // seven.
        static ulong Outside(ulong four) =>
            unchecked((four - (' ' * EachLane)) | (four + EachLane)) & (0xff80 * EachLane);
    }

    private static bool HasNoUnprintable(string text)
    {
        foreach (var character in text)
        {
            if (IsUnprintable(character))
            {
                return false;
            }
        }

        return true;
    }
}
