#if NET
using System.Text;
using AuditGen.Files.Chain;
using Microsoft.Win32.SafeHandles;

namespace AuditGen.Files;

/// <summary>Finds how far a directory's recent files have come, for a new file to vouch for.</summary>
internal static class Neighbours
{
    private const int Most = 16;
    private const int WindowBytes = 64 * 1024;

    public static List<Checkpoint> In(string directory)
    {
        var heads = new List<Checkpoint>();
        var window = new byte[WindowBytes];

        // Opening a pipe that has an audit file's name would wait for ever.
        var recent = DirectoryFiles
            .In(directory)
            .Where(file => file is { Exists: true, Length: > 0, LinkTarget: null })
            .OrderByDescending(file => file.LastWriteTimeUtc)
            .Take(Most);
        foreach (var file in recent)
        {
            try
            {
                using var handle = File.OpenHandle(file.FullName, share: FileShare.ReadWrite | FileShare.Delete);
                if (HeadOf(handle, window) is { } head)
                {
                    heads.Add(head);
                }
            }
            catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
            {
                // It has just expired, or it is another account's. Neither may cost a record.
            }
        }

        return heads;
    }

    private static Checkpoint? HeadOf(SafeFileHandle file, byte[] window)
    {
        var beginning = WholeLinesAt(file, 0, window);
        var firstLine = beginning.IndexOf((byte)'\n') is var end and >= 0 ? beginning[..end] : beginning;
        if (!SealedLine.TryRead(firstLine, out var first) || ChainStart.Of(first) is not { } start)
        {
            return null;
        }

        var ending = WholeLinesAt(file, Math.Max(0, RandomAccess.GetLength(file) - window.Length), window);
        if (!SealedLine.TryRead(ending, out var last))
        {
            return null;
        }

        // It goes into a record unescaped, and the file may hold anything.
        var hash = Encoding.ASCII.GetString(last.Hash);
        return hash.All(char.IsAsciiHexDigitLower) ? new Checkpoint(start.File, start.Id, last.Seq, hash) : null;
    }

    /// <summary>
    /// Stops before the last line feed: what follows is torn, or is being written and may be taken back.
    /// </summary>
    private static ReadOnlySpan<byte> WholeLinesAt(SafeFileHandle file, long offset, byte[] window)
    {
        var read = window.AsSpan(0, RandomAccess.Read(file, window, offset));
        return read[..Math.Max(0, read.LastIndexOf((byte)'\n'))];
    }
}
#endif
