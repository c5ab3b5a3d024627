using System.IO.Compression;
using System.Text;

namespace AuditGen.Cli.Trail;

/// <summary>
/// Undoes what other machines and their tools do to a file on its way: compression, and another encoding.
/// </summary>
internal static class Decoding
{
    private const int MarkBytes = 4;

    // Without it, a compressed file that was cut short just ends early.
    static Decoding() => AppContext.SetSwitch("System.IO.Compression.UseStrictValidation", isEnabled: true);

    /// <summary>Takes a stream that can seek.</summary>
    public static Stream ToUtf8(Stream stored)
    {
        var isCompressed = MarkOf(stored) is [0x1f, 0x8b, ..];
        stored.Position = 0;
        var encoding = EncodingOf(MarkOf(Unpacked()));
        stored.Position = 0;
        return encoding is null ? Unpacked() : Encoding.CreateTranscodingStream(Unpacked(), encoding, Encoding.UTF8);

        Stream Unpacked() =>
            isCompressed ? new GZipStream(stored, CompressionMode.Decompress, leaveOpen: true) : stored;
    }

    private static byte[] MarkOf(Stream stream)
    {
        var mark = new byte[MarkBytes];
        return mark[..stream.ReadAtLeast(mark, mark.Length, throwOnEndOfStream: false)];
    }

    /// <summary>By the byte-order mark, or by the brace that starts every record. Null is UTF-8.</summary>
    private static Encoding? EncodingOf(byte[] mark) =>
        mark switch
        {
            [0xff, 0xfe, 0, 0] => Encoding.UTF32,
            [0xff, 0xfe, ..] or [(byte)'{', 0, _, 0] => Encoding.Unicode,
            [0xfe, 0xff, ..] or [0, (byte)'{', 0, _] => Encoding.BigEndianUnicode,
            _ => null,
        };
}
