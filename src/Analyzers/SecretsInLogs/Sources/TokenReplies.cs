using AuditGen.Analyzers.SecretsInLogs.Flow;
using AuditGen.Analyzers.SecretsInLogs.Values;
using AuditGen.Shared.Secrets;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Sources;

/// <summary>
/// The body of a token endpoint's reply, known by where the request went or by what is then read from it.
/// </summary>
internal sealed class TokenReplies(SecretNames names)
{
    /// <summary>From the reply to its request, to that request's content, to the form in it.</summary>
    private const int Steps = 4;

    /// <summary>
    /// The outcome of a condition that means that the request failed, when the body is an error and no token.
    /// </summary>
    public static bool? FailsWhen(IOperation condition, AsWritten asWritten)
    {
        switch (asWritten(condition))
        {
            case IPropertyReferenceOperation { Property.Name: var name }
                when SecretSourceWords.SuccessFlags.Contains(name):
                return false;
            case IBinaryOperation comparison
                when asWritten(comparison.LeftOperand).ReferencedSymbol()?.Name == "StatusCode":
                var isAgainstSuccess =
                    asWritten(comparison.RightOperand).ConstantValue.Value is int and >= 200 and < 300;
                return comparison.OperatorKind switch
                {
                    BinaryOperatorKind.Equals => !isAgainstSuccess,
                    BinaryOperatorKind.NotEquals => isAgainstSuccess,
                    var order => order is BinaryOperatorKind.GreaterThan or BinaryOperatorKind.GreaterThanOrEqual,
                };
            default:
                return null;
        }
    }

    public Secret? ReadBy(IInvocationOperation call)
    {
        if (!SecretSourceWords.BodyReaders.Contains(call.TargetMethod.Name))
        {
            return null;
        }

        var reply = (call.Syntax as InvocationExpressionSyntax)?.Expression.GetFirstToken().Parent;
        var isReply = Origins
            .Of(call.Syntax, Steps, name => name == reply || IsPartOfRequest(name))
            .Any(NamesTokenEndpoint);
        return isReply || IsReadForToken(call.Syntax)
            ? new("the token endpoint's reply", call.Syntax.GetLocation()) { Kind = SecretKind.Reply }
            : null;
    }

    private static bool NamesTokenEndpoint(SyntaxToken token)
    {
        if (token.IsText())
        {
            var path = token.ValueText.Split('?')[0].TrimEnd('/');
            var isEndpoint =
                path.Split('/') is [_, .., var last] && SecretSourceWords.TokenPaths.Contains(last.ToLowerInvariant());
            return isEndpoint || token.ValueText.Contains("grant_type");
        }

        // What is read from an earlier reply, as in tokenResponse.AccessToken, goes into another request.
        var isQualifier =
            token.Parent?.Parent is MemberAccessExpressionSyntax { Name.Identifier.ValueText: not "Content" } access
            && access.Expression == token.Parent;
        return token.IsName() && !isQualifier && IsTokenExchange(token.ValueText);
    }

    private static bool IsTokenExchange(string name) =>
        Words.Split(name) is [.., "token", var last] && SecretSourceWords.TokenExchanges.Contains(last);

    /// <summary>
    /// Neither a secret nor the object that one is read from, as those come from an earlier exchange.
    /// </summary>
    private bool IsPartOfRequest(IdentifierNameSyntax name)
    {
        var isQualifier = name.Parent is MemberAccessExpressionSyntax access && access.Expression == name;
        return !isQualifier && names.Of(name.Identifier.ValueText) == Secrecy.None;
    }

    private bool IsReadForToken(SyntaxNode read)
    {
        var isAwaitedLater = read.Parent is MemberAccessExpressionSyntax;
        var body = isAwaitedLater
            ? read.Ancestors().OfType<EqualsValueClauseSyntax>().FirstOrDefault()?.Value
            : read.WithWrappers();
        var uses = body is null ? null : Origins.UsesOfVariable(body);
        return uses?.Select(use => use.Parent?.Parent?.Parent).OfType<InvocationExpressionSyntax>().Any(ParsesToken)
            ?? false;
    }

    /// <summary>For <c>Deserialize&lt;TokenResponse&gt;(body)</c> and <c>Parse(body)["access_token"]</c>.</summary>
    private bool ParsesToken(InvocationExpressionSyntax call)
    {
        if (!call.MethodName().StartsWithAny(SecretSourceWords.ParserPrefixes))
        {
            return false;
        }

        var statement = call.FirstAncestorOrSelf<StatementSyntax>();
        IEnumerable<SyntaxNode?> readers =
        [
            statement,
            .. Origins.UsesOfVariable(call)?.Select(use => use.FirstAncestorOrSelf<StatementSyntax>()) ?? [],
        ];
        return call.Expression.DescendantTokens().Any(token => token.IsName() && IsTokenType(token.ValueText))
            || readers.SelectMany(reader => reader?.DescendantTokens() ?? []).Any(IsTokenKey);
    }

    private bool IsTokenType(string name) =>
        IsTokenExchange(name)
        || (names.Of(name) == Secrecy.Certain && name.EndsWith("Token", StringComparison.Ordinal) && name != "JToken");

    private static bool IsTokenKey(SyntaxToken token) =>
        token.IsText() && SecretSourceWords.TokenKeys.Contains(token.ValueText);
}
