using System.Collections.Concurrent;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Shared.Secrets;

/// <summary>
/// Judges a name by its subject, which in English comes last: a <c>resetToken</c> is a token, and a <c>tokenType</c> is
/// a type.
/// </summary>
internal sealed class SecretNames(IEnumerable<string> added, IEnumerable<string> excluded)
{
    // An editor keeps one instance for days, and every keystroke in a name makes a new one.
    private const int MaxRemembered = 100_000;

    private readonly HashSet<string> _added = [.. added.Select(Squeeze)];
    private readonly HashSet<string> _excluded = [.. excluded.Select(Squeeze)];
    private readonly ConcurrentDictionary<string, Secrecy> _judged = new(StringComparer.Ordinal);
    private int _remembered;

    /// <summary>Judges an identifier, or a key such as <c>Smtp:Password</c> or <c>X-Api-Key</c>.</summary>
    public Secrecy Of(string name)
    {
        if (_judged.TryGetValue(name, out var secrecy))
        {
            return secrecy;
        }

        if (Interlocked.Increment(ref _remembered) % MaxRemembered == 0)
        {
            _judged.Clear();
        }

        return _judged[name] = Judge(WordsOf(name));
    }

    /// <summary>Judges what a method of that name returns.</summary>
    public Secrecy OfResult(string methodName)
    {
        var secrecy = Of(methodName);
        if (secrecy == Secrecy.None)
        {
            return secrecy;
        }

        var words = WordsOf(methodName);
        if (SecretWords.Producers.Contains(words[0]))
        {
            return words is [_, "token"] or [_, "token", "async"] ? Secrecy.Likely : secrecy;
        }

        // A noun on its own, as in Password() or ApiKey(), is a getter.
        var whole = string.Concat(words);
        return SecretWords.Secrets.Contains(whole) || _added.Contains(whole) || whole is "accesstoken"
            ? secrecy
            : Secrecy.None;
    }

    /// <summary>Whether the user has said that this name is no secret.</summary>
    public bool IsExcluded(string name) =>
        _excluded.Count > 0 && WordsOf(name) is var words && EndsWithAny(words, words.Count, _excluded);

    private static string Squeeze(string phrase) => string.Concat(WordsOf(phrase));

    private static List<string> WordsOf(string name)
    {
        var words = new List<string>();
        foreach (var numbered in Words.Split(name))
        {
            var word = numbered.TrimEnd('0', '1', '2', '3', '4', '5', '6', '7', '8', '9');
            if (
                Array.Find(SecretWords.Compoundable, ending =>
                    word.Length > ending.Length && word.EndsWith(ending, StringComparison.Ordinal)
                ) is
                { } secret
            )
            {
                words.Add(word.Substring(0, word.Length - secret.Length));
                words.Add(secret);
            }
            else if (word.Length > 0)
            {
                words.Add(word);
            }
        }

        return words;
    }

    private static bool EndsWithAny(List<string> words, int end, HashSet<string> phrases)
    {
        var phrase = "";
        for (var index = end - 1; index >= 0 && end - index <= 6; index--)
        {
            phrase = words[index] + phrase;
            if (
                phrases.Contains(phrase)
                || (
                    phrase.EndsWith("s", StringComparison.Ordinal)
                    && phrases.Contains(phrase.Substring(0, phrase.Length - 1))
                )
            )
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The position of the first preposition that has words on both sides, or -1.</summary>
    private static int PrepositionIn(List<string> words)
    {
        var position = words.Count > 2 ? words.FindIndex(1, words.Count - 2, SecretWords.Prepositions.Contains) : -1;
        return position > 0 && SecretWords.PhrasalVerbs.Contains(words[position - 1]) ? -1 : position;
    }

    private static bool IsHarmlessToken(List<string> words, int end) =>
        end > 1
        && SecretWords.HarmlessTokenKinds.Contains(words[end - 2])
        && !words.Take(end - 2).Any(SecretWords.SignInWords.Contains);

    private static bool IsSignInSession(List<string> words, int end) =>
        end == 2 || SecretWords.SessionKinds.Contains(words[end - 3]);

    private Secrecy Judge(List<string> words)
    {
        var secrecy = JudgeSubject(words, words.Count);
        var preposition = PrepositionIn(words);
        var isEitherOfTwo = preposition > 0 && words[preposition] == "or" && secrecy != Secrecy.None;
        if (preposition > 0 && !isEitherOfTwo)
        {
            secrecy = JudgeSubject(words, preposition);
        }

        if (secrecy == Secrecy.None || words.Exists(SecretWords.Harmless.Contains))
        {
            return Secrecy.None;
        }

        var isScrambled = words.Exists(SecretWords.Scrambled.Contains) && !EndsWithAny(words, words.Count, _added);
        return isScrambled ? Secrecy.Possible : secrecy;
    }

    private Secrecy JudgeSubject(List<string> words, int end)
    {
        for (; end > 0 && !EndsWithAny(words, end, _excluded); end--)
        {
            var secrecy = JudgeEnding(words, end);
            var last = words[end - 1];
            if (secrecy == Secrecy.Possible && last is "cookie")
            {
                return JudgeSubject(words, end - 1) is var held and > Secrecy.Possible ? held : secrecy;
            }

            if (secrecy != Secrecy.None || !(SecretWords.Forms.Contains(last) || SecretWords.Scrambled.Contains(last)))
            {
                return secrecy;
            }
        }

        return Secrecy.None;
    }

    private Secrecy JudgeEnding(List<string> words, int end)
    {
        if (EndsWithAny(words, end, _added) || EndsWithAny(words, end, SecretWords.Secrets))
        {
            return Secrecy.Certain;
        }

        var kind = end > 1 ? words[end - 2] : null;
        return words[end - 1] switch
        {
            "token" or "tokens" when IsHarmlessToken(words, end) => Secrecy.None,
            "token" => IsBareOr(SecretWords.VagueTokenKinds) ? Secrecy.Likely : Secrecy.Certain,
            "tokens" => Is(SecretWords.PluralTokenKinds) ? Secrecy.Certain : Secrecy.Possible,
            "key" or "keys" when Is(SecretWords.KeyKinds) => Secrecy.Certain,
            "pat" when Is(SecretWords.PatKinds) => Secrecy.Certain,
            "pass" when IsBareOr(SecretWords.PassKinds) => Secrecy.Certain,
            "id" or "identifier" when kind is "session" && IsSignInSession(words, end) => Secrecy.Certain,
            "authorization" when IsBareOr(SecretWords.AuthorizationKinds) => Secrecy.Certain,
            var last when SecretWords.SessionIds.Contains(last) => Secrecy.Certain,
            _ => EndsWithAny(words, end, SecretWords.Doubtful) ? Secrecy.Possible : Secrecy.None,
        };

        bool Is(HashSet<string> kinds) => kind is not null && kinds.Contains(kind);

        bool IsBareOr(HashSet<string> kinds) => kind is null || kinds.Contains(kind);
    }
}
