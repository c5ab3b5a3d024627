using AuditGen.Analyzers.SecretsInLogs.Sources;
using AuditGen.Analyzers.SecretsInLogs.Values;
using AuditGen.Shared;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.SecretsInLogs.Flow.Calls;

/// <summary>For <c>foreach (var property in type.GetProperties()) Log(property.GetValue(settings))</c>.</summary>
internal sealed class MemberLoops(Interpreter run, SyntaxNode loop)
{
    /// <summary>The loop or query, if the call reads the member that it is at.</summary>
    public static SyntaxNode? Around(Call call)
    {
        var readsMember =
            call.Method.Name == "GetValue" && call.Method.ContainingType.Is("System.Reflection", "PropertyInfo");
        if (!readsMember || call.Arguments.Count == 0)
        {
            return null;
        }

        var loop = call
            .Operation.Syntax.Ancestors()
            .FirstOrDefault(node => node is ForEachStatementSyntax or LambdaExpressionSyntax);
        return loop is LambdaExpressionSyntax ? loop.FirstAncestorOrSelf<InvocationExpressionSyntax>() : loop;
    }

    /// <summary>
    /// A loop that hides members by names that it spells out shows the others. Any other filter is taken to leave all
    /// secrets out.
    /// </summary>
    public Value Show(Operand owner)
    {
        if (!EntryFilters.AreIn(loop))
        {
            return run.Renderer.Render(owner, Rendering.Destructured);
        }

        var texts = loop.DescendantTokens().Where(token => token.IsText()).Select(token => token.ValueText);
        var hidden = texts.Where(IsSecretsName).ToList();
        if (hidden.Count == 0 || loop.DescendantTokens().Any(AsksElsewhere))
        {
            return Value.Unknown;
        }

        var shown = run.Renderer.Whole(owner).Hiding(string.Join(" ", hidden));
        return run.Leaks.Noted(owner.Operation, shown.Render(Rendering.Destructured));
    }

    /// <summary>An attribute, a pattern or a helper may hide more than the names say.</summary>
    private static bool AsksElsewhere(SyntaxToken token) =>
        token.IsName() && Words.Split(token.ValueText).Any(SecretCarriers.HiddenFilters.Contains);

    private bool IsSecretsName(string text) =>
        text.All(char.IsLetter) && (run.Knowledge.Symbols.IsSecretName(text) || Words.Split(text) is ["key"]);
}
