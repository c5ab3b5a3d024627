using System.Globalization;

namespace AuditGen.Cli.Shell;

/// <summary>
/// Reads the times that options take: a date, an instant, or how long ago. All are UTC unless they say otherwise.
/// </summary>
internal static class Times
{
    private const DateTimeStyles AsUtc = DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal;
    private const string DateFormat = "yyyy-MM-dd";

    private static readonly string[] InstantFormats =
    [
        "yyyy-MM-dd'T'HH:mmK",
        "yyyy-MM-dd HH:mmK",
        "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK",
        "yyyy-MM-dd HH:mm:ss.FFFFFFFK",
    ];

    private static readonly Dictionary<char, TimeSpan> Units = new()
    {
        ['s'] = TimeSpan.FromSeconds(1),
        ['m'] = TimeSpan.FromMinutes(1),
        ['h'] = TimeSpan.FromHours(1),
        ['d'] = TimeSpan.FromDays(1),
        ['w'] = TimeSpan.FromDays(7),
    };

    /// <summary>For a date, its first moment.</summary>
    public static DateTime Start(string option, string text, TimeProvider clock) =>
        Exact(text, DateFormat)
        ?? Instant(text)
        ?? Ago(text, clock.GetUtcNow().UtcDateTime)
        ?? throw new UsageException(
            $"{option} is '{text}', which is no time. Write a date (2026-01-05), "
                + "an instant (2026-01-05T09:30:00Z) or an age (30m, 24h, 7d)."
        );

    /// <summary>For a date, its last moment.</summary>
    public static DateTime End(string option, string text, TimeProvider clock) =>
        Exact(text, DateFormat)?.AddTicks(TimeSpan.TicksPerDay - 1) ?? Start(option, text, clock);

    public static DateTime? Instant(string text) => Exact(text, InstantFormats);

    private static DateTime? Exact(string text, params string[] formats) =>
        DateTime.TryParseExact(text, formats, CultureInfo.InvariantCulture, AsUtc, out var time) ? time : null;

    private static DateTime? Ago(string text, DateTime now)
    {
        if (text is not [.. var digits, var letter] || !Units.TryGetValue(letter, out var unit))
        {
            return null;
        }

        if (!long.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var count))
        {
            return null;
        }

        var isBeforeAllDates = count > now.Ticks / unit.Ticks;
        return isBeforeAllDates ? DateTime.MinValue : now.AddTicks(-count * unit.Ticks);
    }
}
