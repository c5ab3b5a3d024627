using AuditGen.Analyzers.SecretsInLogs.Flow;
using AuditGen.Analyzers.SecretsInLogs.Values;
using AuditGen.Shared.Secrets;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Sources;

/// <summary>
/// The body of a token endpoint's reply, known by where the request went or by the method that sent it.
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

    public static bool IsTokenExchange(string name) =>
        Words.Split(name) is [.., "token", var last] && SecretSourceWords.TokenExchanges.Contains(last);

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
        return isReply || IsInTokenGetter(call)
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
        return token.IsName() && !IsQualifier(token.Parent) && IsTokenExchange(token.ValueText);
    }

    /// <summary>Whether something other than the body is read from the name.</summary>
    private static bool IsQualifier(SyntaxNode? name) =>
        name?.Parent is MemberAccessExpressionSyntax access
        && access.Expression == name
        && !SecretSourceWords.WaysToBody.Contains(access.Name.Identifier.ValueText);

    /// <summary>
    /// Neither a secret nor the object that one is read from, as those come from an earlier exchange.
    /// </summary>
    private bool IsPartOfRequest(IdentifierNameSyntax name) =>
        !IsQualifier(name) && names.Of(name.Identifier.ValueText) == Secrecy.None;

    private bool IsInTokenGetter(IInvocationOperation call)
    {
        var readsReply = call.TargetMethod.ContainingType.Name.StartsWith("Http", StringComparison.Ordinal);
        var method = call.Syntax.FirstAncestorOrSelf<MethodDeclarationSyntax>();
        return readsReply && method is not null && GivesToken(method.Identifier.ValueText);
    }

    /// <summary>For <c>RefreshAccessToken</c>, and not for <c>GetUserWithToken</c>.</summary>
    private bool GivesToken(string method)
    {
        var words = Words.Split(method).Remove("async");
        var onlyUsesToken = words.Contains("with") || words.Any(SecretWords.Prepositions.Contains);
        return words is [.., "token"] && !onlyUsesToken && names.OfResult(method) >= Secrecy.Likely;
    }
}
