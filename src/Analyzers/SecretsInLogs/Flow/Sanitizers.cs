using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Analyzers.SecretsInLogs.Flow;

/// <summary>Knows the methods whose result does not give their input away.</summary>
internal sealed class Sanitizers(MethodPatterns added, MethodPatterns removed)
{
    public static bool IsSanitizerName(string method)
    {
        if (method == "ToHashSet")
        {
            return false;
        }

        var words = Words.Split(method);
        return words.Any(LogWords.Sanitizing.Contains) || RemovesSecrets(words);
    }

    /// <summary>Whether a serializer's options, or what they were made of, name something that masks.</summary>
    public static bool AreAmong(SyntaxNode options) =>
        Origins
            .Of(options, steps: 1)
            .Any(token => token.IsName() && Words.Split(token.ValueText).Any(LogWords.MaskingOptions.Contains));

    public bool Contains(IMethodSymbol method) =>
        added.Contains(method) || (!removed.Contains(method) && IsSanitizerName(method.Name));

    /// <summary>Whether the user has said that the method's result is as secret as its input.</summary>
    public bool IsRemoved(IMethodSymbol method) => removed.Contains(method);

    private static bool RemovesSecrets(ImmutableArray<string> words) =>
        words is [var verb, .., var what] && LogWords.Removing.Contains(verb) && LogWords.Removable.Contains(what);
}
