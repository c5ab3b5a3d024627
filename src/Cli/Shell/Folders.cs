namespace AuditGen.Cli.Shell;

internal static class Folders
{
    /// <summary>The folders that hold the path, from the nearest to the root.</summary>
    public static IEnumerable<string> Above(string path)
    {
        for (var folder = Path.GetDirectoryName(path); folder is not null; folder = Path.GetDirectoryName(folder))
        {
            yield return folder;
        }
    }
}
