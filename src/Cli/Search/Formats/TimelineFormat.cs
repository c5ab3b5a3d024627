using System.Globalization;
using AuditGen.Cli.Shell;
using AuditGen.Cli.Trail;
using AuditGen.Records;

namespace AuditGen.Cli.Search.Formats;

/// <summary>A line for each record, in columns, with its changes below it.</summary>
internal sealed class TimelineFormat(bool hasColor) : IRecordFormat
{
    private const int MostPadding = 40;
    private const string Gap = "  ";
    private const string TimeFormat = "yyyy-MM-dd HH:mm:ss";

    private static readonly string ChangeIndent = new(' ', TimeFormat.Length + Gap.Length);

    private readonly Column[] _columns =
    [
        new("SOURCE", Style.Faint, (match, _) => Story.Word(match.File.Source)),
        new("FROM", Style.Plain, (_, record) => Story.From(record)),
        new("WHO", Style.Plain, (_, record) => Story.Who(record)),
        new("DID WHAT", Style.Bold, (_, record) => Story.What(record)),
        new("TO WHOM", Style.Plain, (_, record) => Story.Whom(record)),
    ];

    private readonly ShortIds _ids = new();

    public void Survey(Match match, TrailRecord record)
    {
        foreach (var column in _columns)
        {
            var text = column.Text(match, record);
            _ids.Learn(text);
            column.Fit(text);
        }
    }

    public void Write(IEnumerable<Match> matches, Summary summary, TextWriter output)
    {
        if (summary.Matches == 0)
        {
            return;
        }

        var columns = Array.FindAll(_columns, column => column.IsUsed);
        var headings = columns.Select(column => column.Heading.PadRight(WidthOf(column)));
        output.WriteLine(Paint(Style.Faint, Join(headings.Prepend("WHEN (UTC)".PadRight(TimeFormat.Length)))));
        foreach (var match in matches)
        {
            using var record = match.Parse();
            var time = Paint(Style.Faint, record.Timestamp.ToString(TimeFormat, CultureInfo.InvariantCulture));
            var cells = columns.Select(column => Cell(column, column.Text(match, record)));
            output.WriteLine(Join([time, .. cells, .. Details(record)]));
            foreach (var change in Story.Changes(record))
            {
                output.WriteLine($"{ChangeIndent}└ {Paint(Style.Yellow, change)}");
            }
        }

        foreach (var (index, line) in _ids.Legend.Index())
        {
            output.WriteLine((index == 0 ? output.NewLine : "") + Paint(Style.Faint, line));
        }
    }

    private static string Join(IEnumerable<string> cells) => string.Join(Gap, cells).TrimEnd();

    private int WidthOf(Column column) => _ids.IsUsable ? column.ShortWidth : column.Width;

    private string Cell(Column column, string whole)
    {
        var text = _ids.IsUsable ? ShortIds.Shorten(whole) : whole;
        return Paint(column.Style, text) + new string(' ', Math.Max(0, WidthOf(column) - text.Length));
    }

    private IEnumerable<string> Details(TrailRecord record)
    {
        if (Story.Trouble(record) is { } trouble)
        {
            yield return Paint(Style.Red, trouble);
        }

        var fields = Story.Fields(record).ToList();

        // Once, where it starts: it is what --session takes.
        if (record.EventType == Names.LoginSuccess && record[Envelope.SessionIdHash] is { } session)
        {
            fields.Insert(0, $"session={Story.Word(session)}");
        }

        if (fields.Count > 0)
        {
            yield return Paint(Style.Faint, string.Join(' ', fields));
        }
    }

    private string Paint(Style style, string text) => Layout.Paint(text, style, hasColor);

    private sealed record Column(string Heading, Style Style, Func<Match, TrailRecord, string> Text)
    {
        public int Width { get; private set; } = Heading.Length;

        public int ShortWidth { get; private set; } = Heading.Length;

        public bool IsUsed { get; private set; }

        public void Fit(string text)
        {
            IsUsed |= text != Story.Unknown;
            Width = Widened(Width, text);
            ShortWidth = Widened(ShortWidth, ShortIds.Shorten(text));
        }

        /// <summary>A very long value shifts its own line, and no other.</summary>
        private static int Widened(int width, string text) =>
            text.Length <= MostPadding ? Math.Max(width, text.Length) : width;
    }
}
