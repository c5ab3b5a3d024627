using System.Buffers;
using System.Buffers.Text;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace AuditGen.Records;

/// <summary>
/// A reusable buffer of UTF-8 JSON. System.Text.Json would be one more dependency on .NET Standard,
/// and a record needs only strings, numbers and arrays.
/// </summary>
internal sealed class JsonBuffer
{
    private const int InitialSize = 512;
    private const int LargestKept = 64 * 1024;
    private const int LongestScalar = 48;
    private const int LongestEscape = 6;

    private byte[] _bytes = new byte[InitialSize];
    private int _length;

    public ReadOnlySpan<byte> Written => new(_bytes, 0, _length);

    public void Clear()
    {
        _length = 0;
        if (_bytes.Length > LargestKept)
        {
            _bytes = new byte[InitialSize];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Raw(ReadOnlySpan<byte> json)
    {
        json.CopyTo(Reserve(json.Length));
        _length += json.Length;
    }

    public void Raw(char ascii)
    {
        Reserve(1)[0] = (byte)ascii;
        _length++;
    }

    /// <summary>Starts a member that follows another one.</summary>
    public void Name(string name)
    {
        Raw(',');
        Text(name.AsSpan());
        Raw(':');
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MemberIfKnown(string name, string? text)
    {
        if (text is not null)
        {
            Name(name);
            Text(text.AsSpan());
        }
    }

    public void Text(ReadOnlySpan<char> text)
    {
        var target = Reserve((text.Length * LongestEscape) + 2);
        var length = 0;
        target[length++] = (byte)'"';
        for (var index = 0; index < text.Length; index++)
        {
            var character = text[index];
            if (character is >= ' ' and < '\u007f' and not ('"' or '\\'))
            {
                target[length++] = (byte)character;
            }
            else if (StartsWithSurrogatePair(text.Slice(index)))
            {
                length += Encode(char.ConvertToUtf32(character, text[++index]), target.Slice(length));
            }
            else
            {
                length += EscapeOrEncode(character, target.Slice(length));
            }
        }

        target[length++] = (byte)'"';
        _length += length;
    }

    public void Number(long value) =>
        Advance(Utf8Formatter.TryFormat(value, Reserve(LongestScalar), out var written), written);

    public void Number(ulong value) =>
        Advance(Utf8Formatter.TryFormat(value, Reserve(LongestScalar), out var written), written);

    public void Number(decimal value) =>
        Advance(Utf8Formatter.TryFormat(value, Reserve(LongestScalar), out var written), written);

    public void Number(double value, bool isSingle)
    {
        if (double.IsNaN(value) || double.IsInfinity(value))
        {
            // JSON has no such numbers.
            Text(value.ToString(CultureInfo.InvariantCulture).AsSpan());
            return;
        }

#if NET
        var target = Reserve(LongestScalar);
        Advance(
            isSingle
                ? Utf8Formatter.TryFormat((float)value, target, out var written)
                : Utf8Formatter.TryFormat(value, target, out written),
            written
        );
#else
        Raw(
            Encoding.ASCII.GetBytes(
                (isSingle ? (IFormattable)(float)value : value).ToString("R", CultureInfo.InvariantCulture)
            )
        );
#endif
    }

    public void Text(Guid value) => Quote(Utf8Formatter.TryFormat(value, ReserveQuoted(), out var written), written);

    public void Text(TimeSpan value) =>
        Quote(Utf8Formatter.TryFormat(value, ReserveQuoted(), out var written), written);

    public void Text(DateTime value) =>
        Quote(Utf8Formatter.TryFormat(value, ReserveQuoted(), out var written, new StandardFormat('O')), written);

    public void Text(DateTimeOffset value) =>
        Quote(Utf8Formatter.TryFormat(value, ReserveQuoted(), out var written, new StandardFormat('O')), written);

#if NET
    public void Text(DateOnly value) =>
        Quote(value.TryFormat(ReserveQuoted(), out var written, "O", CultureInfo.InvariantCulture), written);

    public void Text(TimeOnly value) =>
        Quote(value.TryFormat(ReserveQuoted(), out var written, "O", CultureInfo.InvariantCulture), written);
#endif

    public override string ToString() => Encoding.UTF8.GetString(_bytes, 0, _length);

    private static bool StartsWithSurrogatePair(ReadOnlySpan<char> text) =>
        text.Length > 1 && char.IsSurrogatePair(text[0], text[1]);

    private static int EscapeOrEncode(char character, Span<byte> target)
    {
        var letter = character switch
        {
            '"' or '\\' => character,
            '\n' => 'n',
            '\r' => 'r',
            '\t' => 't',
            _ => '\0',
        };
        if (letter == '\0' && !PrintableText.IsUnprintable(character))
        {
            // Half a surrogate pair has no UTF-8 form, and JSON readers reject its escape.
            return Encode(char.IsSurrogate(character) ? '\ufffd' : character, target);
        }

        target[0] = (byte)'\\';
        if (letter != '\0')
        {
            target[1] = (byte)letter;
            return 2;
        }

        target[1] = (byte)'u';
        return Utf8Formatter.TryFormat((ushort)character, target.Slice(2), out var digits, new StandardFormat('x', 4))
            ? 2 + digits
            : 0;
    }

    /// <summary>Writes a code point above ASCII as UTF-8.</summary>
    private static int Encode(int codePoint, Span<byte> target)
    {
        var length =
            codePoint < 0x800 ? 2
            : codePoint < 0x10000 ? 3
            : 4;
        for (var index = length - 1; index > 0; index--, codePoint >>= 6)
        {
            target[index] = (byte)(0x80 | (codePoint & 0x3f));
        }

        target[0] = (byte)((0xff00 >> length) | codePoint);
        return length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<byte> Reserve(int size)
    {
        if (_bytes.Length - _length < size)
        {
            Grow(size);
        }

        return new Span<byte>(_bytes, _length, size);
    }

    private void Grow(int size) => Array.Resize(ref _bytes, Math.Max(_bytes.Length * 2, _length + size));

    private Span<byte> ReserveQuoted() => Reserve(LongestScalar + 2).Slice(1, LongestScalar);

    private void Advance(bool fits, int written) =>
        _length += fits ? written : throw new InvalidOperationException("A scalar was longer than any can be.");

    private void Quote(bool fits, int written)
    {
        _bytes[_length] = _bytes[_length + written + 1] = (byte)'"';
        Advance(fits, written + 2);
    }
}
