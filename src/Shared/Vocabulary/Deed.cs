namespace AuditGen.Shared.Vocabulary;

/// <summary>A method's name, read as a sentence: <c>TryAddUserToRoleAsync</c> adds a user to a role.</summary>
/// <param name="Words">The sentence, from its verb on. It has two words or more.</param>
internal sealed record Deed(ImmutableArray<string> Words)
{
    public string Verb => Words[0];

    /// <summary>What the verb acts on: user. Empty in <c>AddToRole</c>.</summary>
    public ImmutableArray<string> Object { get; } = PhraseAt(Words, 1);

    /// <summary>The word after the object, if there is one: to.</summary>
    public string Preposition => Words.ElementAtOrDefault(1 + Object.Length) ?? "";

    /// <summary>Where the object is put or taken from: role.</summary>
    public ImmutableArray<string> Target =>
        Verbs.Directions.Contains(Preposition) ? PhraseAt(Words, 2 + Object.Length) : [];

    /// <summary>Whether it handles only a copy: a token, a cache, a setting.</summary>
    public bool ActsOnCarrier =>
        Nouns.Carriers.Overlaps(Object) || (Nouns.Carriers.Ends(Target) && Preposition != "from");

    /// <summary>The ways to read the name. In <c>SetPasswordAndNotify</c> the first half is one.</summary>
    public static IEnumerable<Deed> ReadingsOf(string name)
    {
        ImmutableArray<string> words =
        [
            .. Verbs.Closers.TrimEnd(Text.Words.Split(name)).SkipWhile(Verbs.Openers.Contains),
        ];
        var and = words.IndexOf("and");
        ImmutableArray<string>[] readings =
            and > 1
                ?
                [
                    [.. words.Take(and)],
                    words,
                ]
                : [words];
        return readings.Select(WithVerbFirst).Where(reading => reading.Length > 1).Select(reading => new Deed(reading));
    }

    private static ImmutableArray<string> WithVerbFirst(ImmutableArray<string> words)
    {
        var endsInDeed = words is [_, _, .., var last] && Verbs.FinishedDeeds.Contains(last);
        return endsInDeed && Verbs.Finishers.Starts(words)
            ? words.RemoveAt(words.Length - 1).SetItem(0, "change")
            : words;
    }

    private static ImmutableArray<string> PhraseAt(ImmutableArray<string> words, int start) =>
        [.. words.Skip(start).TakeWhile(word => !Verbs.Prepositions.Contains(word))];
}
