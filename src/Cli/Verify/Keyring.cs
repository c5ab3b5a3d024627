using AuditGen.Cli.Shell;
using AuditGen.Files.Chain;

namespace AuditGen.Cli.Verify;

/// <summary>Gathers the keys. None comes from an argument, which other users of the machine can see.</summary>
internal static class Keyring
{
    public const string Variable = "AuditGen__File__Key";

    private const int MostFileCharacters = 1024 * 1024;

    public static List<ChainKey> Read(string? variable, IEnumerable<string> files)
    {
        var keys = files.SelectMany(InFile).ToList();
        if (!string.IsNullOrEmpty(variable))
        {
            keys.Add(Parse(variable, $"The variable {Variable}"));
        }

        return [.. keys.DistinctBy(key => key.Id)];
    }

    /// <summary>A key on each line. A path that is no file is not shown: it may be a key, given in its place.</summary>
    private static List<ChainKey> InFile(string path)
    {
        if (!File.Exists(path))
        {
            throw new UsageException(
                "--key-file names no file. Give it the path of a file that holds a key on each line."
            );
        }

        using var reader = new StreamReader(path);
        var text = new char[MostFileCharacters];
        var lines = new string(text, 0, reader.ReadBlock(text)).Split('\n', StringSplitOptions.TrimEntries);
        var keys = lines
            .Index()
            .Where(line => line.Item.Length > 0 && !line.Item.StartsWith('#'))
            .Select(line => Parse(line.Item, $"Line {line.Index + 1} of '{path}'"))
            .ToList();
        return keys.Count > 0
            ? keys
            : throw new UsageException($"'{path}' holds no key. Put a key on each line, in base64.");
    }

    private static ChainKey Parse(string text, string source)
    {
        try
        {
            return ChainKey.Parse(text, source);
        }
        catch (FormatException bad)
        {
            throw new UsageException(
                $"{bad.Message} Give the value of the application's AuditGen:File:Key, on one line."
            );
        }
    }
}
