#if NET
using AuditGen.Files.Chain;

namespace AuditGen.Files;

/// <summary>
/// How a writer chains its files. It holds for a whole file, so writers that differ in it share none.
/// </summary>
internal sealed class ChainSettings(ChainKey? key)
{
    private const string KeySetting = "AuditGen:File:Key";

    /// <summary>The same for settings that write the same chain.</summary>
    public string Name => key?.Id ?? "unkeyed";

    /// <summary>Null if the chain is turned off.</summary>
    public static ChainSettings? Of(AuditFileOptions options)
    {
        if (options.Key is null)
        {
            return options.HashChain ? new ChainSettings(key: null) : null;
        }

        if (!options.HashChain)
        {
            throw new ArgumentException(
                $"{KeySetting} is set, but AuditGen:File:HashChain is false. Leave one of them out.",
                nameof(options)
            );
        }

        try
        {
            return new ChainSettings(ChainKey.Parse(options.Key, KeySetting));
        }
        catch (FormatException bad)
        {
            throw new ArgumentException(
                $"{bad.Message} Make one with 'openssl rand -base64 32', or leave the setting out.",
                nameof(options)
            );
        }
    }

    public ChainWriter Begin(string path, Checkpoint? continues)
    {
        var neighbours = Neighbours.In(Path.GetDirectoryName(path)!);
        neighbours.RemoveAll(neighbour => neighbour == continues);
        var start = new ChainStart(
            Path.GetFileName(path),
            Guid.NewGuid().ToString("N"),
            key?.Id,
            continues,
            neighbours
        );
        return new ChainWriter(start, key);
    }
}
#endif
