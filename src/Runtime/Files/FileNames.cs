#if NET
using System.Globalization;

namespace AuditGen.Files;

/// <summary>The names of audit files, <c>security-audit.2026-01-05[.n].log</c>, and the only code that deletes one.</summary>
internal static class FileNames
{
    private const string Prefix = "security-audit.";
    private const string Suffix = ".log";
    private const string DateFormat = "yyyy-MM-dd";

    public static string Of(DateOnly day, int number)
    {
        var date = day.ToString(DateFormat, CultureInfo.InvariantCulture);
        return number == 0
            ? Prefix + date + Suffix
            : string.Create(CultureInfo.InvariantCulture, $"{Prefix}{date}.{number}{Suffix}");
    }

    public static void DeleteExpired(string directory, DateOnly today, int retentionDays)
    {
        string[] paths = [];
        IgnoringFailure(() => paths = Directory.Exists(directory) ? Directory.GetFiles(directory, Prefix + "*") : []);
        foreach (var path in paths)
        {
            if (DayOf(Path.GetFileName(path)) is { } day && today.DayNumber - day.DayNumber > retentionDays)
            {
                IgnoringFailure(() => File.Delete(path));
            }
        }
    }

    /// <summary>Null unless <see cref="Of"/> could have made exactly this name.</summary>
    private static DateOnly? DayOf(string name)
    {
        var parts = name.Split('.');
        var number = 0;
        return
            parts.Length is 3 or 4
            && DateOnly.TryParseExact(
                parts[1],
                DateFormat,
                CultureInfo.InvariantCulture,
                DateTimeStyles.None,
                out var day
            )
            && (
                parts.Length == 3 || int.TryParse(parts[2], NumberStyles.None, CultureInfo.InvariantCulture, out number)
            )
            && Of(day, number) == name
            ? day
            : null;
    }

    private static void IgnoringFailure(Action action)
    {
        try
        {
            action();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // Keeping a file too long loses nothing, and tomorrow brings another try.
        }
    }
}
#endif
