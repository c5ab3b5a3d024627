using AuditGen.Cli.Search.Formats;
using AuditGen.Cli.Trail;

namespace AuditGen.Cli.Search;

/// <summary>
/// Most records hold only a user's id, so a search by name finds a few and must not pass for all. This gives the id.
/// </summary>
internal sealed class IdHints(string[] users)
{
    private const int Most = 5;

    private readonly HashSet<string> _hints = [];

    public IEnumerable<string> All => _hints;

    public void Survey(TrailRecord record)
    {
        var wantsHints = users.Length > 0 && _hints.Count < Most;
        if (!wantsHints || record[Names.UserId] is not { } id || users.Contains(id))
        {
            return;
        }

        foreach (var name in users.Intersect(record.UserNames, StringComparer.OrdinalIgnoreCase))
        {
            _hints.Add(
                $"most records name {Story.Word(name)} only by id; to see those too, add --user {Story.Word(id)}"
            );
        }
    }
}
