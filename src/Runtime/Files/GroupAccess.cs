#if NET
using System.Runtime.Versioning;
using Microsoft.Win32.SafeHandles;

namespace AuditGen.Files;

/// <summary>Lets the owner's group read the trail, whatever the umask, and finds what still keeps it out.</summary>
[UnsupportedOSPlatform("windows")]
internal static class GroupAccess
{
    private const UnixFileMode ListAndEnter = UnixFileMode.GroupRead | UnixFileMode.GroupExecute;

    /// <summary>
    /// Makes the directory if need be. Of the directories above it, only those made here are changed.
    /// </summary>
    public static void OpenDirectory(string path, UnixFileMode ownerMode)
    {
        var madeHere = Above(path).TakeWhile(parent => !Directory.Exists(parent)).ToList();
        Directory.CreateDirectory(path, ownerMode | ListAndEnter);
        foreach (var directory in madeHere.Append(path))
        {
            Attempt(() => LetGroupIn(directory));
        }
    }

    public static void OpenFile(SafeFileHandle file) =>
        Attempt(() => File.SetUnixFileMode(file, File.GetUnixFileMode(file) | UnixFileMode.GroupRead));

    /// <summary>The directory whose mode keeps the group from the files, if one does.</summary>
    public static string? FindObstacle(string directory)
    {
        try
        {
            return File.GetUnixFileMode(directory).HasFlag(ListAndEnter)
                ? Above(directory).FirstOrDefault(IsClosed)
                : directory;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return directory;
        }
    }

    /// <summary>Setting even the same mode can cost a directory its set-group-id bit.</summary>
    private static void LetGroupIn(string directory)
    {
        var mode = File.GetUnixFileMode(directory);
        if (!mode.HasFlag(ListAndEnter))
        {
            File.SetUnixFileMode(directory, mode | ListAndEnter);
        }
    }

    private static void Attempt(Action changeMode)
    {
        try
        {
            changeMode();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // It is another account's, or its file system has no modes. The record matters more, and a warning follows.
        }
    }

    private static bool IsClosed(string directory) =>
        (File.GetUnixFileMode(directory) & (UnixFileMode.GroupExecute | UnixFileMode.OtherExecute)) == 0;

    private static IEnumerable<string> Above(string path)
    {
        for (var parent = Path.GetDirectoryName(path); parent is not null; parent = Path.GetDirectoryName(parent))
        {
            yield return parent;
        }
    }
}
#endif
