using System.Buffers;
using System.Buffers.Text;
using System.Text.Unicode;

namespace AuditGen.Cli.Search;

/// <summary>
/// Rules out most lines by their text, at a tenth of the cost of parsing them. In doubt, a line is parsed.
/// </summary>
internal sealed class LineScreen(Query query)
{
    private const int MostCharacters = 8 * 1024;
    private const int TimestampLength = 28;

    private readonly char[] _text = new char[MostCharacters];
    private readonly SearchValues<string>[] _clues =
    [
        .. query.Clues.Select(texts => SearchValues.Create(texts, StringComparison.OrdinalIgnoreCase)),
    ];

    private readonly bool _hasPeriod = query.Since > DateTime.MinValue || query.Until < DateTime.MaxValue;

    private static ReadOnlySpan<byte> Opening => "{\"timestamp\":\""u8;

    public bool RulesOut(ReadOnlySpan<byte> line) => LooksWhole(line) && (IsOutOfPeriod(line) || LacksClue(line));

    /// <summary>A line that does not is parsed, so that it is counted if it is no record.</summary>
    private static bool LooksWhole(ReadOnlySpan<byte> line) =>
        line.StartsWith(Opening)
        && line.EndsWith("}"u8)
        && line.IndexOf(",\"event_type\":\""u8) > Opening.Length + TimestampLength;

    private bool IsOutOfPeriod(ReadOnlySpan<byte> line) =>
        _hasPeriod
        && Utf8Parser.TryParse(line.Slice(Opening.Length, TimestampLength), out DateTime time, out _, 'O')
        && time.Kind == DateTimeKind.Utc
        && !query.Covers(time);

    private bool LacksClue(ReadOnlySpan<byte> line)
    {
        var mayHideClueInEscapes = line.Contains((byte)'\\');
        if (_clues.Length == 0 || mayHideClueInEscapes)
        {
            return false;
        }

        if (Utf8.ToUtf16(line, _text, out _, out var length, replaceInvalidSequences: false) != OperationStatus.Done)
        {
            return false;
        }

        foreach (var clue in _clues)
        {
            if (!_text.AsSpan(0, length).ContainsAny(clue))
            {
                return true;
            }
        }

        return false;
    }
}
