using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.ThinRecords;

/// <summary>What a branch logs, shows or returns in words, which tells why it was taken.</summary>
internal static class Remarks
{
    public static bool FindNothingToDo(Branch branch) =>
        TextsOf(branch).Any(words => RefusalWords.Needless.Overlaps(words));

    public static bool Complain(Branch branch) =>
        OperationsOf(branch).Any(part => part.Name() is "LogError" or "AddModelError") || TextsOf(branch).Any(Refuses);

    private static IEnumerable<IOperation> OperationsOf(Branch branch) =>
        branch.Steps.SelectMany(step => step.DescendantsAndSelf());

    private static IEnumerable<ImmutableArray<string>> TextsOf(Branch branch) =>
        OperationsOf(branch).Select(part => part.ConstantValue.Value).OfType<string>().Select(Words.Split);

    private static bool Refuses(ImmutableArray<string> words) =>
        words.Zip(words.Skip(1).Append(""), Refuses).Contains(true);

    // "Not found" and "not allowed" refuse, where "not in the role" does not.
    private static bool Refuses(string word, string next) =>
        word == "not" ? RefusalWords.Requirements.Contains(next) : ResultWords.Failures.Contains(word);
}
