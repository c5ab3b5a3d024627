using AuditGen.Analyzers.UnauditedChanges;
using AuditGen.Shared.Fields;
using AuditGen.Shared.Routes;
using AuditGen.Shared.Secrets;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.CodeFixes.UnauditedChanges;

/// <summary>The function that an AUDIT002 is about, where that can carry a mark.</summary>
/// <param name="Node">Its declaration.</param>
/// <param name="EventName">The event that suits its change.</param>
/// <param name="Doubtful">The parameters that its record would hold, and that may be the password under another name.</param>
internal sealed record UnauditedFunction(SyntaxNode Node, string EventName, ImmutableHashSet<string> Doubtful)
{
    public static async Task<UnauditedFunction?> FindAsync(
        Document document,
        Diagnostic diagnostic,
        CancellationToken cancellationToken
    )
    {
        if (
            document is SourceGeneratedDocument
            || await document.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false) is not { } model
        )
        {
            return null;
        }

        var root = await model.SyntaxTree.GetRootAsync(cancellationToken).ConfigureAwait(false);
        var node = root.FindToken(diagnostic.Location.SourceSpan.Start)
            .Parent?.AncestorsAndSelf()
            .FirstOrDefault(FunctionSyntax.IsFunction);
        if (
            node
                is not (
                    MethodDeclarationSyntax
                    or AccessorDeclarationSyntax
                    or LocalFunctionStatementSyntax
                    or LambdaExpressionSyntax
                )
            || FunctionSyntax.Symbol(node, model, cancellationToken) is not { } method
            || (
                DeclarationRoutes.RefuseKind(method) is null
                && Obstacles.Find(method, model.Compilation, cancellationToken) is not null
            )
            || !diagnostic.Properties.TryGetValue(UnauditedChangeAnalyzer.EventProperty, out var eventName)
        )
        {
            return null;
        }

        var secrets = SecretClassifier.For(
            document.Project.AnalyzerOptions.AnalyzerConfigOptionsProvider.GetOptions(node.SyntaxTree)
        );
        var recorded = diagnostic.Properties.ContainsKey(UnauditedChangeAnalyzer.PasswordProperty)
            ? FieldPlan.Of(method, model.Compilation, secrets, cancellationToken).Fields
            : [];
        return new(
            node,
            eventName!,
            [
                .. recorded
                    .Where(field => field.Shape.Kind != ValueKind.Member && MayBePassword(field.Parameter))
                    .Select(field => field.Parameter.Name),
            ]
        );
    }

    // In ResetPassword(id, next) nothing but the method's purpose tells what next is, so text is recorded only if its name clears it.
    private static bool MayBePassword(IParameterSymbol parameter) =>
        parameter.Type.HoldsText()
        && parameter.FieldMark() is null
        && SecretMarks.Of(parameter) is null
        && !CodeWords.NotPasswords.Contains(Words.Split(parameter.Name).LastOrDefault() ?? "");
}
