using AuditGen.Shared.Marks;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Analyzers.ThinRecords;

/// <summary>
/// What the function around an operation is for. A <c>Handle</c> or a lambda says that by its class or its event.
/// </summary>
internal static class Purpose
{
    private const int ShortestVerb = 3;

    /// <summary>Whether the function takes something away, or undoes a state.</summary>
    public static bool IsToRemove(IOperation place) =>
        WordsAt(place).Any(word => RefusalWords.Removals.Contains(word) || GuardWords.Reversals.Contains(word));

    /// <summary>Whether the test asks for the state that the function brings about: <c>IsBanned</c> in Ban.</summary>
    public static bool IsReachedIf(IOperation test) =>
        test.NameWords()
            .Where(GuardWords.Sanctions.Contains)
            .Any(state => WordsAt(test).Any(verb => LeadsTo(verb, state)));

    private static bool LeadsTo(string verb, string state) =>
        verb.Length >= ShortestVerb && state.StartsWith(verb, StringComparison.Ordinal);

    private static ImmutableArray<string> WordsAt(IOperation place)
    {
        var function = place.SemanticModel?.GetEnclosingSymbol(place.Syntax.SpanStart);
        var eventType = function?.FindAuditAttribute(AuditAttributes.Event)?.Text();
        return Words.Split($"{function?.Name} {function?.ContainingType?.Name} {eventType}");
    }
}
