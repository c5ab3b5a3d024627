using AuditGen.Analyzers.SecretsInLogs.Values;
using AuditGen.Shared.Secrets;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Sources;

/// <summary>
/// Code that every request passes through. One endpoint may get no secret, but this sees the login too.
/// </summary>
internal static class Pipelines
{
    /// <summary>From the text to its reader, to that reader's stream.</summary>
    private const int Steps = 2;

    public static bool IsPipelineName(string type)
    {
        var words = Words.Split(type);
        return words.Any(SecretSourceWords.Pipelines.Contains)
            && !words.Any(SecretSourceWords.NarrowPipelines.Contains);
    }

    public static bool Surround(SyntaxNode code) =>
        code.FirstAncestorOrSelf<TypeDeclarationSyntax>() is { } type && IsPipelineName(type.Identifier.ValueText);

    /// <summary>For <c>new StreamReader(context.Request.Body).ReadToEnd()</c>.</summary>
    public static Secret? BodyReadBy(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        var readsStream = method.Name.StartsWithAny(SecretSourceWords.StreamReaderPrefixes);
        if (!readsStream || !method.ReturnType.HoldsText() || !Surround(call.Syntax))
        {
            return null;
        }

        return Origins.Of(call.Syntax, Steps).Any(IsBodyOfRequest)
            ? new("the posted body", call.Syntax.GetLocation())
            : null;
    }

    private static bool IsBodyOfRequest(SyntaxToken token) =>
        token is { ValueText: "Body" or "BodyReader", Parent.Parent: MemberAccessExpressionSyntax access }
        && Words.Split(access.Expression.GetLastToken().ValueText) is [.., "request"];
}
