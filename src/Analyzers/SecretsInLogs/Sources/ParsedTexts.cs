using AuditGen.Analyzers.SecretsInLogs.Flow;
using AuditGen.Analyzers.SecretsInLogs.Values;
using AuditGen.Shared.Secrets;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Sources;

/// <summary>The text of a reply or a file, known to hold a secret by what is then parsed from it.</summary>
internal sealed class ParsedTexts(SecretNames names, SecretSymbols symbols, ProjectCode code)
{
    public Secret? ReadBy(IInvocationOperation call)
    {
        var method = call.TargetMethod.Name;
        if (!SecretSourceWords.BodyReaders.Contains(method) && !SecretSourceWords.FileReaders.Contains(method))
        {
            return null;
        }

        return ParsersOf(call.Syntax).Select(SecretParsedBy).FirstOrDefault(name => name is not null) is { } secret
            ? new(secret, call.Syntax.GetLocation()) { Kind = SecretKind.Reply }
            : null;
    }

    private static IEnumerable<InvocationExpressionSyntax> ParsersOf(SyntaxNode read)
    {
        var isAwaitedLater = read.Parent is MemberAccessExpressionSyntax;
        var text = isAwaitedLater ? read.FirstAncestorOrSelf<EqualsValueClauseSyntax>()?.Value : read.WithWrappers();
        var uses = text is null ? null : Origins.UsesOfVariable(text);
        return (uses ?? [])
            .Select(CallOn)
            .OfType<InvocationExpressionSyntax>()
            .Where(call => call.MethodName().StartsWithAny(SecretSourceWords.ParserPrefixes));
    }

    /// <summary>The call that the variable is an argument of, or stands before the dot of.</summary>
    private static SyntaxNode? CallOn(IdentifierNameSyntax use) =>
        use.Parent is ArgumentSyntax ? use.Parent.Parent?.Parent : use.Parent?.Parent;

    /// <summary>For <c>Parse(body)["access_token"]</c>, also through a variable.</summary>
    private static string? TokenKeyReadFrom(InvocationExpressionSyntax parser) =>
        (Origins.UsesOfVariable(parser) ?? [])
            .Prepend<SyntaxNode>(parser)
            .SelectMany(use => use.FirstAncestorOrSelf<StatementSyntax>()?.DescendantTokens() ?? [])
            .Where(token => token.IsText())
            .Select(token => token.ValueText)
            .FirstOrDefault(SecretSourceWords.TokenKeys.Contains);

    private string? SecretParsedBy(InvocationExpressionSyntax parser)
    {
        var types = parser
            .Expression.DescendantNodes()
            .OfType<TypeArgumentListSyntax>()
            .SelectMany(list => list.Arguments);
        return types.Select(SecretOf).FirstOrDefault(name => name is not null) ?? TokenKeyReadFrom(parser);
    }

    private string? SecretOf(TypeSyntax parsed)
    {
        var type = code.TypeNamed(parsed);
        if (type is null or { TypeKind: TypeKind.Error })
        {
            return parsed.GetLastToken().ValueText is var name && IsTokenType(name) ? name : null;
        }

        return SecretHolders.PublicMembersOf(type.Content()).FirstOrDefault(IsCredential) is { } member
            ? $"{type.Content().Name}.{member.Name}"
            : null;
    }

    /// <summary>
    /// In another service's reply, a bare token or a session's id is as often a reference to something.
    /// </summary>
    private bool IsCredential(ISymbol member) =>
        symbols.Of(member) == Standing.Secret && Words.Split(member.Name) is not [.., "id"];

    private bool IsTokenType(string name) =>
        TokenReplies.IsTokenExchange(name)
        || (names.Of(name) == Secrecy.Certain && name.EndsWith("Token", StringComparison.Ordinal) && name != "JToken");
}
