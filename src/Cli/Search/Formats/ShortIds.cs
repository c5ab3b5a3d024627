using System.Text.RegularExpressions;

namespace AuditGen.Cli.Search.Formats;

/// <summary>Cuts GUIDs to their first group, as long as there are few of them and that tells them all apart.</summary>
internal sealed partial class ShortIds
{
    private const int Most = 40;
    private const int KeptLength = 8;

    private readonly SortedDictionary<string, string> _wholeByShort = new(StringComparer.Ordinal);

    public bool IsUsable { get; private set; } = true;

    public IEnumerable<string> Legend => IsUsable ? _wholeByShort.Select(id => $"{id.Key} is {id.Value}") : [];

    public static string Shorten(string text) => Guids().Replace(text, guid => Short(guid.Value));

    public void Learn(string text)
    {
        if (!IsUsable)
        {
            return;
        }

        foreach (var guid in Guids().Matches(text).Select(match => match.Value))
        {
            _wholeByShort.TryAdd(Short(guid), guid);
            IsUsable &= _wholeByShort[Short(guid)] == guid && _wholeByShort.Count <= Most;
        }
    }

    private static string Short(string guid) => guid[..KeptLength] + '…';

    [GeneratedRegex("[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}")]
    private static partial Regex Guids();
}
