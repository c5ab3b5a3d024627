using AuditGen.Cli.Shell;

namespace AuditGen.Cli.Reports.Loading;

/// <summary>What to report on.</summary>
/// <param name="Name">The report's title.</param>
/// <param name="Root">The folder that the report's paths start from.</param>
/// <param name="Solution">The solution's file, if there is one.</param>
/// <param name="Projects">The projects' files; null for all that the solution has.</param>
internal sealed record Target(string Name, string Root, string? Solution, IReadOnlyList<string>? Projects)
{
    private const string Choices = "Name a .sln, .slnx, .slnf or .csproj file, or a folder that holds some.";

    public static bool IsCSharpProject(string file) => ExtensionOf(file) == ".csproj";

    /// <summary>The file itself; for a folder, its solution or else every project below it.</summary>
    public static Target Find(string path)
    {
        if (File.Exists(path))
        {
            return OfFile(Path.GetFullPath(path))
                ?? throw new UsageException($"'{path}' is not a solution or a C# project. {Choices}");
        }

        if (!Directory.Exists(path))
        {
            throw new UsageException($"'{path}' does not exist. {Choices}");
        }

        var folder = new DirectoryInfo(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
        return SolutionsIn(folder) switch
        {
            [var solution] => OfFile(solution.FullName)!,
            [_, ..] solutions => throw ReportErrors.WithDetails(
                $"'{path}' holds several solutions",
                [.. solutions.Select(file => file.Name)],
                "Name the one to report on."
            ),
            _ => OfProjectsBelow(folder)
                ?? throw new UsageException($"'{path}' holds no solution or C# project. {Choices}"),
        };
    }

    /// <summary>The full path of one that a solution or filter gives, with either kind of slash.</summary>
    public string Resolve(string path) => Resolve(path, Root);

    /// <summary>The path from the root, the same on every machine.</summary>
    public string Relative(string path) =>
        Path.GetRelativePath(Root, Path.GetFullPath(path, Root)).Replace(Path.DirectorySeparatorChar, '/');

    public Place PlaceOf(Location location)
    {
        var span = location.GetMappedLineSpan();
        return new(Relative(span.Path), span.StartLinePosition.Line + 1, span.StartLinePosition.Character + 1);
    }

    private static string ExtensionOf(string file) => Path.GetExtension(file).ToLowerInvariant();

    private static bool IsSolution(string file) => ExtensionOf(file) is ".sln" or ".slnx";

    private static bool IsFilter(string file) => ExtensionOf(file) == ".slnf";

    private static string Resolve(string path, string folder) => Path.GetFullPath(path.Replace('\\', '/'), folder);

    private static Target? OfFile(string file)
    {
        var (name, folder) = (Path.GetFileNameWithoutExtension(file), Path.GetDirectoryName(file)!);
        return file switch
        {
            _ when IsSolution(file) => new(name, folder, file, Projects: null),
            _ when IsCSharpProject(file) => new(name, folder, Solution: null, [file]),
            _ when IsFilter(file) => OfFilter(name, SolutionFilter.Read(file), folder),
            _ => null,
        };
    }

    private static Target? OfProjectsBelow(DirectoryInfo folder)
    {
        var projects = ProjectsBelow(folder).ToList();
        return projects.Count == 0 ? null : new(folder.Name, folder.FullName, Solution: null, projects);
    }

    private static Target OfFilter(string name, SolutionFilter filter, string folder)
    {
        var solution = Resolve(filter.Path, folder);
        if (!IsSolution(solution) || !File.Exists(solution))
        {
            throw new UsageException(
                $"The filter {name} names '{filter.Path}', which is not a solution. Correct its \"path\"."
            );
        }

        var root = Path.GetDirectoryName(solution)!;
        return new(name, root, solution, [.. filter.Projects.Select(project => Resolve(project, root))]);
    }

    /// <summary>A filter stands for a folder only if no whole solution does.</summary>
    private static List<FileInfo> SolutionsIn(DirectoryInfo folder)
    {
        var files = Entries(folder).OfType<FileInfo>().ToList();
        var solutions = files.FindAll(file => IsSolution(file.Name));
        return solutions.Count > 0 ? solutions : files.FindAll(file => IsFilter(file.Name));
    }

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
