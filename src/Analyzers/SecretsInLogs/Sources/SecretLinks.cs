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
        if (!IsLinkName(symbol.Name, out var subject) || symbol.ValueType() is not { } type || !IsAddress(type))
        {
            return false;
        }

        if (symbol is IMethodSymbol method)
        {
            var isProduced = SecretWords.Producers.Contains(subject[0]);
            return isProduced
                && (IsSigned(subject) || (!method.Parameters.IsEmpty && IsForAccount(subject.RemoveAt(0))));
        }

        return IsSigned(subject) || (IsForAccount(subject) && !MayBeThePageAlone(symbol, code));
    }

    /// <summary>Whether the name ends like that of an address, and has words before that.</summary>
    public static bool IsLinkName(string? name, out ImmutableArray<string> subject)
    {
        var words = Words.Split(name ?? "").Remove("async");
        var isLink = words is [_, .., var last] && SecretSourceWords.Links.Contains(last);
        subject = isLink ? words.RemoveAt(words.Length - 1) : [];
        return isLink;
    }

    private static bool IsAddress(ITypeSymbol type) => type.HoldsText() || type.Content().Name == "Uri";

    private static bool IsSigned(ImmutableArray<string> subject) =>
        SecretSourceWords.Signed.Contains(subject[subject.Length - 1]) || subject.Contains("sas");

    private static bool IsForAccount(ImmutableArray<string> subject) =>
        subject.Any(SecretSourceWords.LinkPurposes.Contains)
        && subject.All(word =>
            SecretSourceWords.LinkPurposes.Contains(word) || SecretSourceWords.LinkSubjects.Contains(word)
        );

    /// <summary>A setting or a constant holds the page's address without a token, and text that is put together here shows what is in it.</summary>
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
