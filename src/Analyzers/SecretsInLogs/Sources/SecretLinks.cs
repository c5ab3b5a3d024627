using AuditGen.Analyzers.SecretsInLogs.Flow;
using AuditGen.Shared.Secrets;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.SecretsInLogs.Sources;

/// <summary>Addresses that let in whoever has them: a signed address, a reset or confirmation link.</summary>
internal static class SecretLinks
{
    public static bool Contains(ISymbol symbol, ProjectCode code)
    {
        if (
            SubjectOf(symbol.Name) is not [var first, ..] subject
            || symbol.ValueType() is not { } type
            || !IsAddress(type)
        )
        {
            return false;
        }

        if (IsWebhook(subject))
        {
            return symbol is not IMethodSymbol && IsOfChatService(subject, symbol);
        }

        if (symbol is IMethodSymbol method)
        {
            return SecretWords.Producers.Contains(first)
                && (IsSigned(subject) || (IsForAccount(subject) && !method.Parameters.IsEmpty));
        }

        return IsSigned(subject) || (IsForAccount(subject) && !MayBeThePageAlone(symbol, code));
    }

    public static bool IsLinkName(string name) =>
        SubjectOf(name) is [_, ..] subject && (IsSigned(subject) || IsForAccount(subject) || IsWebhook(subject));

    /// <summary>The words before the last, if that is one for an address.</summary>
    private static ImmutableArray<string> SubjectOf(string name)
    {
        var words = Words.Split(name).Remove("async");
        return words is [.., var last] && SecretSourceWords.Links.Contains(last)
            ? words.RemoveAt(words.Length - 1)
            : [];
    }

    private static bool IsAddress(ITypeSymbol type) => type.HoldsText() || type.Content().Name == "Uri";

    private static bool IsSigned(ImmutableArray<string> subject) =>
        SecretSourceWords.Signed.Contains(subject[subject.Length - 1]) || subject.Contains("sas");

    private static bool IsForAccount(ImmutableArray<string> subject) =>
        HasPurpose(subject) && subject.All(BelongsToAccountLink);

    private static bool HasPurpose(ImmutableArray<string> subject) =>
        subject.Any(SecretSourceWords.LinkPurposes.Contains)
        || (
            subject.Any(SecretSourceWords.WeakLinkPurposes.Contains)
            && subject.Any(SecretSourceWords.ProvenSubjects.Contains)
        );

    private static bool IsWebhook(ImmutableArray<string> subject) => subject is [.., "webhook"] or [.., "web", "hook"];

    private static bool IsOfChatService(ImmutableArray<string> subject, ISymbol symbol) =>
        subject.Concat(Words.Split(symbol.ContainingType?.Name ?? "")).Any(SecretSourceWords.ChatServices.Contains);

    private static bool BelongsToAccountLink(string word) =>
        SecretSourceWords.LinkPurposes.Contains(word)
        || SecretSourceWords.WeakLinkPurposes.Contains(word)
        || SecretSourceWords.LinkSubjects.Contains(word)
        || SecretWords.Producers.Contains(word);

    /// <summary>
    /// A setting or a constant holds the page's address without a token, and text that is put together here shows what
    /// is in it.
    /// </summary>
    private static bool MayBeThePageAlone(ISymbol symbol, ProjectCode code)
    {
        if (symbol is ILocalSymbol)
        {
            return code.SyntaxOf(symbol, CancellationToken.None)
                    is VariableDeclaratorSyntax { Initializer.Value: var value }
                && !IsMadeByCall(value);
        }

        var isSetting =
            Words.Split(symbol.ContainingType?.Name ?? "") is [.., var last]
            && SecretSourceWords.Settings.Contains(last);
        return isSetting || symbol is IFieldSymbol or IPropertySymbol { IsStatic: true };
    }

    private static bool IsMadeByCall(ExpressionSyntax value) =>
        ((value as AwaitExpressionSyntax)?.Expression ?? value)
            is InvocationExpressionSyntax { ArgumentList.Arguments: var arguments }
        && arguments.Any(argument => argument.Expression is not LiteralExpressionSyntax);
}
