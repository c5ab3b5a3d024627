using System.Text.Json.Nodes;

// Standard error and the trail that was connected last belong to the whole process.
[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace AuditGen.AspNetCore.Tests.Support;

/// <summary>A test's own directory, and what the process writes to standard error meanwhile.</summary>
public sealed class Scratch : IDisposable
{
    private readonly TextWriter _realError = Console.Error;
    private readonly StringWriter _error = new();

    public Scratch() => Console.SetError(_error);

    public string Root { get; } = Directory.CreateTempSubdirectory("auditgen-").FullName;

    public string Logs => Path.Combine(Root, "logs");

    public string Error => _error.ToString();

    public string[] FileNames =>
        [.. Directory.GetFiles(Logs).Select(path => Path.GetFileName(path)).Order(StringComparer.Ordinal)];

    public string Text =>
        Directory.Exists(Logs)
            ? string.Concat(Directory.GetFiles(Logs, "security-audit.*.log").Order(StringComparer.Ordinal).Select(Read))
            : "";

    public Record[] Records => Parse(Text);

    public static Record[] Parse(string lines) =>
        [
            .. lines
                .Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Select(line => new Record(JsonNode.Parse(line)!.AsObject())),
        ];

    public void Dispose()
    {
        Console.SetError(_realError);
        _error.Dispose();
        Directory.Delete(Root, recursive: true);
    }

    private static string Read(string path)
    {
        using var reader = new StreamReader(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        return reader.ReadToEnd();
    }
}
