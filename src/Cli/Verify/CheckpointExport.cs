using System.Text;
using AuditGen.Cli.Shell;
using AuditGen.Cli.Trail;
using AuditGen.Files.Chain;

namespace AuditGen.Cli.Verify;

/// <summary>Finds the checkpoints in an export of the application's log, in whatever format that is.</summary>
internal static class CheckpointExport
{
    public static HashSet<Checkpoint> Read(IEnumerable<string> paths) => [.. paths.SelectMany(Read)];

    private static HashSet<Checkpoint> Read(string path)
    {
        if (!File.Exists(path))
        {
            throw new UsageException($"'{path}' is no file. Give --checkpoints an export of the application's log.");
        }

        try
        {
            var checkpoints = In(path);
            return checkpoints.Count > 0
                ? checkpoints
                : throw new UsageException(
                    $"'{path}' holds no checkpoint. Export the log category AuditGen.Checkpoint, "
                        + "whose level is Information."
                );
        }
        catch (InvalidDataException)
        {
            throw new UsageException($"'{path}' is damaged or cut short. Export the checkpoints again.");
        }
    }

    private static HashSet<Checkpoint> In(string path)
    {
        var checkpoints = new HashSet<Checkpoint>();
        using var reader = LineReader.Open(path);
        while (reader.TryRead(out var line))
        {
            if (line.IsTooLong)
            {
                throw new UsageException(
                    $"Line {line.Number} of '{path}' is longer than {Line.MostMebibytes} MiB. "
                        + "Export one message a line."
                );
            }

            checkpoints.UnionWith(Checkpoint.FindAll(Encoding.UTF8.GetString(line.Bytes.Span)));
        }

        return checkpoints;
    }
}
