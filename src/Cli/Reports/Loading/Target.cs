namespace AuditGen.Cli.Reports.Loading;

/// <summary>What to report on.</summary>
/// <param name="Name">The report's title.</param>
/// <param name="Root">The folder that the report's paths start from.</param>
/// <param name="Files">One solution, or any number of projects.</param>
internal sealed record Target(string Name, string Root, IReadOnlyList<string> Files)
{
    private const string Choices = "Name a .sln, .slnx or .csproj file, or a folder that holds some.";

    public static bool IsSolution(string file) => Path.GetExtension(file).ToLowerInvariant() is ".sln" or ".slnx";

    public static bool IsCSharpProject(string file) =>
        Path.GetExtension(file).Equals(".csproj", StringComparison.OrdinalIgnoreCase);

    /// <summary>The file itself; for a folder, its solution or else every project below it.</summary>
    public static Target Find(string path)
    {
        if (File.Exists(path))
        {
            return IsSolution(path) || IsCSharpProject(path)
                ? Of(Path.GetFullPath(path))
                : throw new ReportException($"'{path}' is not a solution or a C# project. {Choices}");
        }

        if (!Directory.Exists(path))
        {
            throw new ReportException($"'{path}' does not exist. {Choices}");
        }

        var folder = new DirectoryInfo(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
        var solutions = Entries(folder).OfType<FileInfo>().Where(file => IsSolution(file.Name)).ToList();
        if (solutions.Count > 1)
        {
            throw ReportException.WithDetails(
                $"'{path}' holds several solutions",
                [.. solutions.Select(file => file.Name)],
                "Name the one to report on."
            );
        }

        return solutions is [var solution] ? Of(solution.FullName)
            : ProjectsBelow(folder).ToList() is [_, ..] projects ? new(folder.Name, folder.FullName, projects)
            : throw new ReportException($"'{path}' holds no solution or C# project. {Choices}");
    }

    /// <summary>The path from the root, the same on every machine.</summary>
    public string Relative(string path) =>
        Path.GetRelativePath(Root, Path.GetFullPath(path, Root)).Replace(Path.DirectorySeparatorChar, '/');

    public Place PlaceOf(Location location)
    {
        var span = location.GetMappedLineSpan();
        return new(Relative(span.Path), span.StartLinePosition.Line + 1, span.StartLinePosition.Character + 1);
    }

    private static Target Of(string file) =>
        new(Path.GetFileNameWithoutExtension(file), Path.GetDirectoryName(file)!, [file]);

    private static IEnumerable<FileSystemInfo> Entries(DirectoryInfo folder) =>
        folder
            .EnumerateFileSystemInfos("*", new EnumerationOptions())
            .OrderBy(entry => entry.Name, StringComparer.Ordinal);

    private static IEnumerable<string> ProjectsBelow(DirectoryInfo folder) =>
        Entries(folder)
            .SelectMany(entry =>
                entry switch
                {
                    DirectoryInfo { LinkTarget: null, Name: not ("bin" or "obj" or "node_modules") } child =>
                        ProjectsBelow(child),
                    FileInfo when IsCSharpProject(entry.Name) => [entry.FullName],
                    _ => [],
                }
            );
}
