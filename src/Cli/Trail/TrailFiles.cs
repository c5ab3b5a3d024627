using System.Buffers.Text;
using System.IO.Enumeration;
using AuditGen.Cli.Shell;

namespace AuditGen.Cli.Trail;

/// <summary>Finds the audit files that the arguments mean.</summary>
internal static class TrailFiles
{
    /// <summary>Also takes what was compressed, rotated, or given its machine's name.</summary>
    private const string Pattern = "*security-audit*.log*";

    public static List<TrailFile> Find(IEnumerable<string> paths, bool allowEmptyDirectory = false)
    {
        var files = paths
            .SelectMany(path => At(path, allowEmptyDirectory))
            .OrderByDescending(file => file.IsFromDirectory)
            .DistinctBy(file => Path.GetFullPath(file.Path))
            .OrderBy(file => file.Directory, StringComparer.Ordinal)
            .ThenBy(file => file.Day)
            .ThenBy(file => file.Name.Length)
            .ThenBy(file => file.Path, StringComparer.Ordinal)
            .ToList();
        return WithSources(files);
    }

    public static bool HasAuditFileName(ReadOnlySpan<char> path) =>
        FileSystemName.MatchesSimpleExpression(Pattern, Path.GetFileName(path));

    private static List<TrailFile> At(string path, bool allowEmptyDirectory)
    {
        if (path == TrailFile.StandardInput || File.Exists(path))
        {
            return [new TrailFile(path, IsFromDirectory: false)];
        }

        if (!Directory.Exists(path))
        {
            throw NotFound(path);
        }

        var files = Under(path).Select(file => new TrailFile(file, IsFromDirectory: true)).ToList();
        if (files.Count == 0 && !allowEmptyDirectory)
        {
            throw new UsageException(
                $"'{path}' holds no audit file ({Pattern}). Name the directory of AuditGen:File:Directory, "
                    + "or the files themselves."
            );
        }

        return files;
    }

    /// <summary>The parser takes an option that it does not know for a path. What may be a key is not shown.</summary>
    private static UsageException NotFound(string path)
    {
        if (path.StartsWith('-'))
        {
            return new($"There is no option {path.Split('=', ':')[0]}. --help lists them.");
        }

        var isLikeKey = path.EndsWith('=') && Base64.IsValid(path);
        return isLikeKey
            ? new("A path does not exist, and that argument looks like a key. Put a key in a file for --key-file.")
            : new($"'{path}' does not exist. Name a directory of audit files, or the files themselves.");
    }

    /// <summary>A directory that cannot be read throws, or its records would be missed without a word.</summary>
    private static FileSystemEnumerable<string> Under(string directory) =>
        new(
            directory,
            (ref entry) => entry.ToSpecifiedFullPath(),
            new EnumerationOptions
            {
                RecurseSubdirectories = true,
                IgnoreInaccessible = false,
                AttributesToSkip = 0,
            }
        )
        {
            ShouldIncludePredicate = (ref entry) => !entry.IsDirectory && HasAuditFileName(entry.FileName),
            ShouldRecursePredicate = (ref entry) =>
                !entry.Attributes.HasFlag(FileAttributes.ReparsePoint) && entry.FileName is not "lost+found",
        };

    private static List<TrailFile> WithSources(List<TrailFile> files)
    {
        var directories = files.Select(FullDirectory).Distinct().ToList();
        if (directories.Count < 2)
        {
            return files;
        }

        var shared = Folders
            .Above(directories[0])
            .FirstOrDefault(parent => directories.TrueForAll(directory => IsBelow(directory, parent)));

        return files.ConvertAll(file =>
            file with
            {
                Source = shared is null ? FullDirectory(file) : Path.GetRelativePath(shared, FullDirectory(file)),
            }
        );
    }

    private static string FullDirectory(TrailFile file) => Path.GetDirectoryName(Path.GetFullPath(file.Path))!;

    private static bool IsBelow(string directory, string parent) =>
        directory.StartsWith(parent + Path.DirectorySeparatorChar, StringComparison.Ordinal);
}
