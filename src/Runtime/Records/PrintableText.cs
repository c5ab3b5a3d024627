#if NET
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
#endif

namespace AuditGen.Records;

/// <summary>Tells text that a log can print as it is from text that must be escaped first.</summary>
internal static class PrintableText
{
    /// <summary>Whether the character could end a line, steer a terminal or reorder the text around it.</summary>
    public static bool IsUnprintable(char character) =>
        character
            is < ' '
                or (>= '\u007f' and <= '\u009f')
                or (>= '\u2028' and <= '\u202e')
                or (>= '\u2066' and <= '\u2069');

    /// <summary>Whether the text has no such character. Every record asks it of every text.</summary>
    public static bool Is(string? text) =>
#if NET
        text is null || IsPlainAscii(text) || HasNoUnprintable(text);
#else
        text is null || HasNoUnprintable(text);
#endif

#if NET
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsPlainAscii(ReadOnlySpan<char> text)
    {
        if (text.Length is < 4 or > 8)
        {
            return !text.ContainsAnyExceptInRange(' ', '~');
        }

        // Many ids and names are too short for that search to use a vector, but their two ends fill one.
        var ends = Vector128.Create(FirstFour(text), FirstFour(text[^4..])).AsUInt16();
        var aboveSpace = ends - Vector128.Create<ushort>(' ');
        return Vector128.LessThanOrEqualAll(aboveSpace, Vector128.Create<ushort>('~' - ' '));

        static ulong FirstFour(ReadOnlySpan<char> text) => MemoryMarshal.Read<ulong>(MemoryMarshal.AsBytes(text[..4]));
    }
#endif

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
