using System.Text.Unicode;
using AuditGen.Cli.Shell;
using AuditGen.Cli.Trail;

namespace AuditGen.Cli.Search;

/// <summary>Reads files for the records that match, and keeps account of all that it could not read.</summary>
internal sealed class Scan(Query query, Terminal terminal, Action<Match, TrailRecord> found)
{
    private const int MostNamed = 5;

    private readonly LineScreen _screen = new(query);
    private readonly List<string> _skipped = [];
    private readonly List<string> _unread = [];
    private long _skippedCount;

    public long Records { get; private set; }

    public bool HasReadEveryFile => _unread.Count == 0;

    public IEnumerable<string> Warnings
    {
        get
        {
            string[] total = _skippedCount == 0 ? [] : [$"skipped {Printable.Count(_skippedCount, "line")} in all"];
            return [.. _skipped, .. total, .. _unread];
        }
    }

    public void Read(TrailFile file, Progress progress)
    {
        try
        {
            using var reader =
                file.Path == TrailFile.StandardInput
                    ? new LineReader(terminal.OpenInput(), progress)
                    : LineReader.Open(file.Path, progress);
            while (reader.TryRead(out var line))
            {
                Read(file, line);
            }
        }
        catch (InvalidDataException)
        {
            _unread.Add($"{file.Path}: not read to its end: the compressed file is damaged or cut short");
        }
        catch (Exception failure) when (LineReader.IsFailure(failure))
        {
            _unread.Add($"{file.Path}: not read to its end: {failure.Message}");
        }
    }

    private static string WhyNoRecord(Line line)
    {
        if (line.IsTooLong)
        {
            return $"it is longer than {Line.MostMebibytes} MiB";
        }

        var isLeftOpen = line.Bytes.Span.StartsWith("{"u8) && !line.Bytes.Span.EndsWith("}"u8);
        if (isLeftOpen && !line.IsEnded)
        {
            return "it is incomplete";
        }

        return Utf8.IsValid(line.Bytes.Span)
            ? "it is not a JSON record with a timestamp and an event_type"
            : "it is not UTF-8; convert the file, or unpack it if it is an archive other than gzip";
    }

    private void Read(TrailFile file, Line line)
    {
        if (line.IsEnded && _screen.RulesOut(line.Bytes.Span))
        {
            Records++;
            return;
        }

        using var record = TrailRecord.TryParse(line.Bytes);
        if (record is null)
        {
            Skip(file, line);
            return;
        }

        Records++;
        if (query.Matches(record))
        {
            found(new Match(file, line.Number, line.Bytes), record);
        }
    }

    private void Skip(TrailFile file, Line line)
    {
        if (++_skippedCount <= MostNamed)
        {
            _skipped.Add($"{file.Path}:{line.Number}: skipped: {WhyNoRecord(line)}");
        }
    }
}
