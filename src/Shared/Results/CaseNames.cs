using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Shared.Results;

/// <summary>One of the things that a result can be.</summary>
/// <param name="Name">The name of the enum's member, the union's arm or the subclass.</param>
/// <param name="TaughtToFail">What the settings say about it, if anything.</param>
internal sealed record NamedCase(string Name, bool? TaughtToFail);

/// <summary>
/// Judges the cases of one type by their names, which explain each other: beside <c>Granted</c>, <c>LastAdmin</c> is a
/// refusal.
/// </summary>
internal sealed class CaseNames
{
    private readonly ImmutableArray<string> _family;
    private readonly ImmutableArray<Sense> _senses;
    private readonly bool _isTaught;
    private readonly bool _listsErrors;

    /// <param name="family">The name of the type, or of the member that holds it.</param>
    /// <param name="cases">All its cases.</param>
    /// <param name="verb">
    /// The first word of the marked method's name: to <c>Lock</c>, <c>Locked</c> is no setback.
    /// </param>
    public CaseNames(string family, IReadOnlyList<NamedCase> cases, string? verb)
    {
        _family = Words.Split(family);
        _senses = [.. cases.Select(@case => SenseOf(@case, verb))];
        _isTaught = cases.Any(@case => @case.TaughtToFail is not null);
        _listsErrors = ResultWords.NamesError(family);
    }

    private enum Sense
    {
        Unknown,
        Success,
        Done,
        Harmless,
        Waiting,
        LifeCycle,
        Setback,
        Failure,
    }

    /// <summary>Whether the cases say how an operation went, and not what state or kind something is.</summary>
    public bool AreOutcomes
    {
        get
        {
            if (_isTaught || _listsErrors || Has(Sense.Success) || ResultWords.Results.Ends(_family))
            {
                return true;
            }

            var isDoneOrNot = Has(Sense.Done) && (Has(Sense.Failure) || Has(Sense.Setback));
            var isStatusWithFailure = ResultWords.Statuses.Ends(_family) && Has(Sense.Failure);
            return !Has(Sense.LifeCycle) && (isDoneOrNot || isStatusWithFailure);
        }
    }

    /// <summary>Whether all that is not named as a success is a failure.</summary>
    public bool OthersFail => _listsErrors || Has(Sense.Success);

    public Meaning this[int index] =>
        _senses[index] switch
        {
            Sense.Success or Sense.Done or Sense.Harmless => Meaning.Success,
            Sense.Failure or Sense.Setback => Meaning.Failure,
            Sense.Waiting => Has(Sense.Success) ? Meaning.Failure : Meaning.Success,
            _ when OthersFail || Has(Sense.Done) => Meaning.Failure,
            _ => IsOnlyOneLeft ? Meaning.Success : Meaning.Undecided,
        };

    private bool IsOnlyOneLeft => _senses.Count(sense => sense is Sense.Unknown or Sense.LifeCycle) == 1;

    public static bool SaysFailure(NamedCase @case, string? verb) =>
        SenseOf(@case, verb) is Sense.Failure or Sense.Setback;

    private static Sense SenseOf(NamedCase @case, string? verb)
    {
        var words = Words.Split(@case.Name);
        var whole = string.Concat(words);
        return @case.TaughtToFail switch
        {
            true => Sense.Failure,
            false => Sense.Success,
            _ when ResultWords.Harmless.Contains(whole) => Sense.Harmless,
            _ when ResultWords.Waiting.Contains(whole) => Sense.Waiting,
            _ when ResultWords.Failures.Overlaps(words) => Sense.Failure,
            _ when ResultWords.Successes.Overlaps(words) => Sense.Success,
            _ when words is [not "already", ..] && IsPastOf(verb, words[words.Length - 1]) => Sense.Done,
            _ when ResultWords.Setbacks.Overlaps(words) => Sense.Setback,
            _ when ResultWords.Done.Ends(words) => Sense.Done,
            _ when ResultWords.LifeCycle.Contains(whole) => Sense.LifeCycle,
            _ => Sense.Unknown,
        };
    }

    private static bool IsPastOf(string? verb, string word) =>
        verb is { Length: > 2 }
        && word.EndsWith("ed", StringComparison.Ordinal)
        && word.StartsWith(verb.TrimEnd('e', 'y'), StringComparison.Ordinal);

    private bool Has(Sense sense) => _senses.Contains(sense);
}
