using AuditGen.Shared.Text;

namespace AuditGen.Shared.Vocabulary;

/// <summary>What the name of a domain event says has happened.</summary>
internal static class EventNames
{
    private static readonly WordSet Suffixes = new("event domain v1 v2 v3");
    private static readonly WordSet Auxiliaries = new("was has been");
    private static readonly ExactNames SameInThePast = new("set reset unset");
    private static readonly ExactNames Beginnings = new("Added Assigned Attached Created Granted Joined");
    private static readonly ExactNames Endings = new("Removed Unassigned Detached Revoked Left");

    /// <summary>What can happen to someone that gives them the role that the event carries.</summary>
    private static readonly ExactNames Appointments = new("appointed granted promoted demoted");

    /// <summary>These do so only if it is someone that they happen to.</summary>
    private static readonly ExactNames Arrivals = new("assigned added changed updated joined created registered set");

    /// <summary>
    /// The names that a method would have for doing it: <c>RoleAssignedToUser</c> gives <c>assign_role_to_user</c>.
    /// </summary>
    public static IEnumerable<string> AsDeeds(string name)
    {
        var words = WordsOf(name);
        var participle = words.LastOrDefault(IsParticiple);
        if (participle is null || words[0] == participle)
        {
            return [];
        }

        var rest = string.Join("_", words.Remove(participle));
        return InfinitivesOf(participle).Select(verb => $"{verb}_{rest}");
    }

    public static bool IsInThePast(string name) => WordsOf(name).Skip(1).Any(IsParticiple);

    /// <summary>
    /// Whether the event says that someone was given a place: <c>CollaboratorAssigned</c>, <c>AccessGranted</c>.
    /// </summary>
    public static bool Appoints(string name)
    {
        var words = WordsOf(name);
        var namesSomeone = Nouns.Users.Overlaps(words) || Nouns.People.Overlaps(words);
        var appoints = words.Any(Appointments.Contains) || (namesSomeone && words.Any(Arrivals.Contains));
        return appoints && !Nouns.OtherDomains.Overlaps(words);
    }

    /// <summary>Whether the event says that a program was let in: <c>ClientAttached</c>.</summary>
    public static bool AdmitsClient(string name) =>
        WordsOf(name) is [.., "client", var participle]
        && Beginnings.All.Contains(participle, StringComparer.OrdinalIgnoreCase);

    /// <summary>The names that the event may have whose effect this one ends.</summary>
    public static IEnumerable<string> UndoneBy(string name) =>
        Endings.All.Where(name.Contains).SelectMany(_ => Beginnings.All, name.Replace);

    private static ImmutableArray<string> WordsOf(string name) =>
        [.. Suffixes.TrimEnd(Words.Split(name)).Where(word => !Auxiliaries.Contains(word))];

    private static bool IsParticiple(string word) =>
        SameInThePast.Contains(word) || (word.Length > 4 && word.EndsWith("ed", StringComparison.Ordinal));

    // Changed, added and banned lose one, two and three letters. The guesses that are no verb match nothing.
    private static IEnumerable<string> InfinitivesOf(string participle) =>
        SameInThePast.Contains(participle)
            ? [participle]
            : Enumerable.Range(1, 3).Select(lost => participle.Remove(participle.Length - lost));
}
