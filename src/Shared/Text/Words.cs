using System.Collections.Concurrent;

namespace AuditGen.Shared.Text;

/// <summary>Reads identifiers as words, whatever their casing style.</summary>
internal static class Words
{
    // An editor keeps this for days, and every keystroke in a name makes a new one.
    private const int MaxRemembered = 20_000;
    private const int MaxRememberedLength = 64;

    private static readonly ConcurrentDictionary<string, ImmutableArray<string>> Remembered = new(
        StringComparer.Ordinal
    );
    private static int _added;

    /// <summary>
    /// The lower-case words of a name: <c>_newAPIKey2</c> gives new, api, key2, and <c>UserIDs</c> gives user, ids.
    /// </summary>
    public static ImmutableArray<string> Split(string name)
    {
        if (name.Length > MaxRememberedLength)
        {
            return Read(name);
        }

        if (Remembered.TryGetValue(name, out var words))
        {
            return words;
        }

        if (Interlocked.Increment(ref _added) % MaxRemembered == 0)
        {
            Remembered.Clear();
        }

        return Remembered[name] = Read(name);
    }

    public static string ToSnakeCase(string name) => string.Join("_", Split(name));

    private static ImmutableArray<string> Read(string name)
    {
        var words = ImmutableArray.CreateBuilder<string>();
        var start = 0;
        for (var index = 0; index <= name.Length; index++)
        {
            var isSeparator = index == name.Length || !char.IsLetterOrDigit(name[index]);
            if (isSeparator || (index > start && StartsWord(name, index)))
            {
                if (index > start)
                {
                    words.Add(name.Substring(start, index - start).ToLowerInvariant());
                }

                start = isSeparator ? index + 1 : index;
            }
        }

        return words.ToImmutable();
    }

    private static bool StartsWord(string name, int index)
    {
        if (!char.IsUpper(name[index]))
        {
            return false;
        }

        // The last capital of an acronym starts the next word, unless all that follows is a plural s.
        var isPlural = IsLowerAt(index + 1) && name[index + 1] == 's' && !IsLowerAt(index + 2);
        return !char.IsUpper(name[index - 1]) || (IsLowerAt(index + 1) && !isPlural);

        bool IsLowerAt(int position) => position < name.Length && char.IsLower(name[position]);
    }
}
