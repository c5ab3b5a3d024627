using System.Runtime.CompilerServices;
using AuditGen.Analyzers.SecretsInLogs.Values;
using AuditGen.Shared.Secrets;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Sources;

/// <summary>
/// The query of every request. Many applications log it harmlessly, so it counts only in a project that is seen to take
/// a secret from one.
/// </summary>
internal sealed class SecretQueries(SecretNames names, Compilation compilation)
{
    /// <summary>Kept by tree, so that an edit has one file read again.</summary>
    private static readonly ConditionalWeakTable<SyntaxTree, string[]> KeysByTree = new();

    private string[]? _secretKeys;

    public Secret? ReadBy(IOperation operation)
    {
        if (!IsQueryText(operation) || !Pipelines.Surround(operation.Syntax))
        {
            return null;
        }

        _secretKeys ??= [.. compilation.SyntaxTrees.SelectMany(KeysIn).Where(IsSecret).Take(1)];
        return _secretKeys is [var key]
            ? new($"{key} in the query", operation.Syntax.GetLocation()) { Kind = SecretKind.Dump }
            : null;
    }

    private static bool IsQueryText(IOperation operation)
    {
        ISymbol? member = operation switch
        {
            IPropertyReferenceOperation read => read.Property,
            IInvocationOperation call => call.TargetMethod,
            _ => null,
        };
        return member is not null
            && SecretSourceWords.QueryTexts.Contains(member.Name)
            && member.ContainingType.Name is "HttpRequest" or "UriHelper";
    }

    private static string[] KeysIn(SyntaxTree tree) =>
        KeysByTree.GetValue(tree, static tree => [.. tree.GetRoot().DescendantTokens().Select(KeyAt).OfType<string>()]);

    private static string? KeyAt(SyntaxToken token) =>
        token switch
        {
            { ValueText: "Query", Parent.Parent: MemberAccessExpressionSyntax query } => KeyReadFrom(query),
            { ValueText: "FromQuery", Parent: { } name } => KeyBoundBy(name.FirstAncestorOrSelf<AttributeSyntax>()),
            _ => null,
        };

    /// <summary>For <c>Request.Query["key"]</c> and <c>Request.Query.TryGetValue("key", out …)</c>.</summary>
    private static string? KeyReadFrom(MemberAccessExpressionSyntax query)
    {
        if (Words.Split(query.Expression.GetLastToken().ValueText) is not [.., "request" or "req"])
        {
            return null;
        }

        BaseArgumentListSyntax? list = query.Parent switch
        {
            ElementAccessExpressionSyntax element => element.ArgumentList,
            { Parent: InvocationExpressionSyntax call } when call.MethodName() == "TryGetValue" => call.ArgumentList,
            _ => null,
        };
        return TextOf(list?.Arguments.FirstOrDefault()?.Expression);
    }

    private static string? KeyBoundBy(AttributeSyntax? attribute)
    {
        var (type, name) = attribute?.Parent?.Parent switch
        {
            ParameterSyntax parameter => (parameter.Type, parameter.Identifier),
            PropertyDeclarationSyntax property => (property.Type, property.Identifier),
            _ => default,
        };
        if (type?.ToString() is not ("string" or "string?"))
        {
            return null;
        }

        return TextOf(attribute!.ArgumentList?.Arguments.FirstOrDefault()?.Expression) ?? name.ValueText;
    }

    private static string? TextOf(ExpressionSyntax? key) => (key as LiteralExpressionSyntax)?.Token.Value as string;

    /// <summary>A session id in a query is as a rule that of a checkout or a playback.</summary>
    private bool IsSecret(string key) => names.Of(key) >= Secrecy.Likely && Words.Split(key) is not [.., "id"];
}
