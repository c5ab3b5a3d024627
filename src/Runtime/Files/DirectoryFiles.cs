#if NET
namespace AuditGen.Files;

/// <summary>The audit files that a directory holds, and the only code that deletes one.</summary>
internal static class DirectoryFiles
{
    /// <summary>Those with exactly a name that the writer gives. None if the directory cannot be read.</summary>
    public static IEnumerable<FileInfo> In(string directory)
    {
        FileInfo[] files = [];
        IgnoringFailure(() => files = new DirectoryInfo(directory).GetFiles(FileNames.Prefix + "*"));
        return files.Where(file => FileNames.DayOf(file.Name) is not null);
    }

    public static void DeleteExpired(string directory, DateOnly today, int retentionDays)
    {
        foreach (var file in In(directory))
        {
            if (today.DayNumber - FileNames.DayOf(file.Name)?.DayNumber > retentionDays)
            {
                IgnoringFailure(file.Delete);
            }
        }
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
