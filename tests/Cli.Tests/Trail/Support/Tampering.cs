using CsCheck;

namespace AuditGen.Cli.Tests.Trail.Support;

/// <summary>Random changes to a file, each of which adds, loses, alters or reorders a record.</summary>
public sealed class Tampering(PCG random)
{
    /// <summary>Returns what it did.</summary>
    public string Change(string path, string otherPath)
    {
        var bytes = File.ReadAllBytes(path).ToList();
        var lines = File.ReadAllLines(path).ToList();
        var at = Below(bytes.Count - 1);
        var line = Below(lines.Count);
        var otherLines = File.ReadAllLines(otherPath);
        (string Name, Action Apply)[] changes =
        [
            ($"byte {at} changed", () => Bytes(() => bytes[at] ^= (byte)(1 + Below(255)))),
            ($"byte {at} removed", () => Bytes(() => bytes.RemoveAt(at))),
            ($"byte added at {at}", () => Bytes(() => bytes.Insert(at, (byte)(' ' + Below(224))))),
            ($"cut at byte {at}", () => Bytes(() => bytes.RemoveRange(at, bytes.Count - at))),
            ($"cut up to byte {at}", () => Bytes(() => bytes.RemoveRange(0, at + 1))),
            ($"line {line} removed", () => Lines(() => lines.RemoveAt(line))),
            ($"line {line} repeated", () => Lines(() => lines.Insert(Below(lines.Count + 1), lines[line]))),
            ($"line {line} moved", () => Lines(() => Move(lines, line))),
            ($"cut at line {line}", () => Lines(() => lines.RemoveRange(line, lines.Count - line))),
            ($"line {line} from another file", () => Lines(() => lines[line] = otherLines[Below(otherLines.Length)])),
            ("a line added from another file", () =>
                Lines(() => lines.Insert(Below(lines.Count + 1), otherLines[Below(otherLines.Length)]))
            ),
            ("chain stripped", () => Lines(() => lines = lines.ConvertAll(Strip))),
            ("edited and computed again", () => Lines(() => Rewrite(lines, line))),
            ("file removed", () => File.Delete(path)),
            ("file replaced", () => File.Copy(otherPath, path, overwrite: true)),
            ("file renamed", () => File.Move(path, path.Replace("security-audit.2026", "security-audit.2025"))),
        ];
        var (name, apply) = changes[Below(changes.Length)];
        apply();
        return $"{Path.GetFileName(path)}: {name}";

        void Bytes(Action edit)
        {
            edit();
            File.WriteAllBytes(path, [.. bytes]);
        }

        void Lines(Action edit)
        {
            edit();
            File.WriteAllText(path, string.Concat(lines.Select(text => text + '\n')));
        }
    }

    private static string Strip(string line) => line[..line.IndexOf(",\"chain_", StringComparison.Ordinal)] + '}';

    private static void Rewrite(List<string> lines, int line)
    {
        lines[line] = lines[line].Replace("success", "failure");
        Forgery.ComputeAgain(lines);
    }

    private int Below(int bound) => (int)random.Next((uint)bound);

    /// <summary>A file's only line has nowhere to go, and is lost.</summary>
    private void Move(List<string> lines, int from)
    {
        var moved = lines[from];
        lines.RemoveAt(from);
        if (lines.Count > 0)
        {
            var place = Below(lines.Count);
            lines.Insert(place < from ? place : place + 1, moved);
        }
    }
}
