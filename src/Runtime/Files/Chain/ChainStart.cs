#if NET
using System.Text;
using System.Text.RegularExpressions;

namespace AuditGen.Files.Chain;

/// <summary>
/// The member <c>chain_start</c> of a file's first line. A chain cannot show that its own end, or all of it, is gone,
/// so each file vouches for the files that were there before it.
/// </summary>
/// <param name="File">The name that the file was given.</param>
/// <param name="Id">Random, because names repeat: on other machines, and after a file is deleted.</param>
/// <param name="KeyId">Null in a chain without a key.</param>
/// <param name="Continues">Where the same process left its last file.</param>
/// <param name="Neighbours">How far the directory's other recent files had come.</param>
internal sealed partial record ChainStart(
    string File,
    string Id,
    string? KeyId,
    Checkpoint? Continues,
    IReadOnlyList<Checkpoint> Neighbours
)
{
    public static ReadOnlySpan<byte> Opening => ",\"chain_start\":{"u8;

    public static ChainStart? Of(SealedLine line)
    {
        var index = line.Seq == 1 ? line.Body.LastIndexOf(Opening) : -1;
        if (index < 0)
        {
            return null;
        }

        var match = Members().Match(Encoding.UTF8.GetString(line.Body[(index + Opening.Length)..]));
        if (!match.Success)
        {
            return null;
        }

        return new ChainStart(
            match.Groups["file"].Value,
            match.Groups["id"].Value,
            match.Groups["key"].Success ? match.Groups["key"].Value : null,
            Checkpoint.FindAll(match.Groups["continues"].Value).FirstOrDefault(),
            [.. Checkpoint.FindAll(match.Groups["neighbours"].Value)]
        );
    }

    /// <summary>No value has a character that JSON escapes.</summary>
    public byte[] ToJsonMember()
    {
        var key = KeyId is null ? "" : $",\"key_id\":\"{KeyId}\"";
        var continues = Continues is null ? "" : $",\"continues\":\"{Continues}\"";
        var neighbours = string.Join(',', Neighbours.Select(neighbour => $"\"{neighbour}\""));
        var members = $"\"file\":\"{File}\",\"id\":\"{Id}\"{key}{continues},\"neighbours\":[{neighbours}]}}";
        return [.. Opening, .. Encoding.UTF8.GetBytes(members)];
    }

    [GeneratedRegex(
        $$"""
            ^"file":"(?<file>{{FileNames.Pattern}})"
            ,"id":"(?<id>[0-9a-f]{32})"
            (,"key_id":"(?<key>[0-9a-f]{16})")?
            (,"continues":"(?<continues>[^"]*)")?
            ,"neighbours":\[(?<neighbours>[^\]]*)\]}$
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Members();
}
#endif
