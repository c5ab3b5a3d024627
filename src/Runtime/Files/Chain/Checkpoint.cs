#if NET
using System.Globalization;
using System.Text.RegularExpressions;

namespace AuditGen.Files.Chain;

/// <summary>
/// Says that a file has had a line with this number and hash, and so all the lines before it.
/// Its text is one word that no log format escapes, so it can be found in any export.
/// </summary>
internal sealed partial record Checkpoint(string File, string ChainId, long Seq, string Hash)
{
    public static IEnumerable<Checkpoint> FindAll(string text) =>
        Word()
            .Matches(text)
            .Select(match => new Checkpoint(
                match.Groups["file"].Value,
                match.Groups["id"].Value,
                long.Parse(match.Groups["seq"].ValueSpan, CultureInfo.InvariantCulture),
                match.Groups["hash"].Value
            ));

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{File}:{ChainId}:{Seq}:{Hash}");

    [GeneratedRegex(
        $"(?<file>{FileNames.Pattern}):(?<id>[0-9a-f]{{32}}):(?<seq>[0-9]{{1,18}}):(?<hash>[0-9a-f]{{64}})"
    )]
    private static partial Regex Word();
}
#endif
