using AuditGen.Cli.Shell;
using AuditGen.Cli.Trail;

namespace AuditGen.Cli.Search;

internal static class OutputFile
{
    /// <summary>Never overwrites evidence. A new file is its owner's alone, as the trail is.</summary>
    public static FileStream Create(string path, IEnumerable<TrailFile> inputs)
    {
        try
        {
            var fullPath = Path.GetFullPath(path);
            if (TrailFiles.HasAuditFileName(path) || inputs.Any(input => Path.GetFullPath(input.Path) == fullPath))
            {
                throw new UsageException(
                    $"'{path}' is an audit file, or would be taken for one. Give --output another name."
                );
            }

            var options = new FileStreamOptions
            {
                Mode = FileMode.Create,
                Access = FileAccess.Write,
                BufferSize = 0,
            };
            if (!OperatingSystem.IsWindows())
            {
                options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
            }

            Directory.CreateDirectory(Path.GetDirectoryName(fullPath) ?? fullPath);
            return new FileStream(fullPath, options);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new UsageException(
                $"'{path}' cannot be written: {failure.Message} Give --output the path of a file that you may write."
            );
        }
    }
}
