#if NET
using System.Globalization;

namespace AuditGen.Files;

/// <summary>The names of audit files: <c>security-audit.2026-01-05[.n].log</c>.</summary>
internal static class FileNames
{
    public const string Prefix = "security-audit.";
    public const string Pattern = @"security-audit\.[0-9]{4}-[0-9]{2}-[0-9]{2}(?:\.[0-9]{1,10})?\.log";

    private const string Suffix = ".log";
    private const string DateFormat = "yyyy-MM-dd";

    public static string Of(DateOnly day, int number)
    {
        var date = day.ToString(DateFormat, CultureInfo.InvariantCulture);
        return number == 0
            ? Prefix + date + Suffix
            : string.Create(CultureInfo.InvariantCulture, $"{Prefix}{date}.{number}{Suffix}");
    }

    /// <summary>Null unless <see cref="Of"/> could have made exactly this name.</summary>
    public static DateOnly? DayOf(string name) => Parse(name)?.Day;

    /// <summary>The name that comes before this one on its day, if any does.</summary>
    public static string? Before(string name) =>
        Parse(name) is (var day, > 0 and var number) ? Of(day, number - 1) : null;

    private static (DateOnly Day, int Number)? Parse(string name)
    {
        if (name.Split('.') is not [_, var date, .. var rest, _])
        {
            return null;
        }

        var culture = CultureInfo.InvariantCulture;
        var isDate = DateOnly.TryParseExact(date, DateFormat, culture, DateTimeStyles.None, out var day);
        var isNumber = int.TryParse(rest is [var digits] ? digits : "0", NumberStyles.None, culture, out var number);
        return isDate && isNumber && Of(day, number) == name ? (day, number) : null;
    }
}
#endif
