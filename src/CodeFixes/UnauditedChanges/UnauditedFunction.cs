using AuditGen.Analyzers.UnauditedChanges;
using AuditGen.Analyzers.UnauditedChanges.Advice;
using AuditGen.Shared.Fields;
using AuditGen.Shared.Routes;
using AuditGen.Shared.Secrets;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.CodeFixes.UnauditedChanges;

/// <summary>The function that a finding is about, where that can carry a mark.</summary>
/// <param name="Node">Its declaration.</param>
/// <param name="Mark">The mark that suits its changes.</param>
/// <param name="Doubtful">
/// The parameters that its record would hold, and that may be a secret under another name.
/// </param>
/// <param name="Reports">The statements that tell the record of a change that no store will.</param>
internal sealed record UnauditedFunction(
    SyntaxNode Node,
    SuggestedMark Mark,
    ImmutableHashSet<string> Doubtful,
    IReadOnlyList<ChangeReport> Reports
)
{
    public static async Task<UnauditedFunction?> FindAsync(
        Document document,
        Diagnostic diagnostic,
        CancellationToken cancellationToken
    )
    {
        if (document is SourceGeneratedDocument)
        {
            return null;
        }

        var model = (await document.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false))!;
        var root = await model.SyntaxTree.GetRootAsync(cancellationToken).ConfigureAwait(false);
        var node = root.FindToken(diagnostic.Location.SourceSpan.Start)
            .Parent?.AncestorsAndSelf()
            .FirstOrDefault(FunctionSyntax.IsFunction);
        if (node is null || MarkableMethodOf(node, model, cancellationToken) is not { } method)
        {
            return null;
        }

        var analysis = Analyses.Of(document.Project, model.Compilation);
        if (analysis.MutatorOf(node, cancellationToken) is not { } mutator)
        {
            return null;
        }

        var mark = SuggestedMark.For(mutator, analysis, cancellationToken);
        var settings = document.Project.AnalyzerOptions.AnalyzerConfigOptionsProvider.GetOptions(node.SyntaxTree);
        var recorded = mark.Changes.Any(HandlesSecret)
            ? FieldPlan.Of(method, model.Compilation, SecretClassifier.For(settings), cancellationToken).Fields
            : [];
        var doubtful = recorded
            .Where(field => field.Shape.Kind != ValueKind.Member && MayBeSecret(field.Parameter))
            .Select(field => field.Parameter.Name);
        return new(node, mark, [.. doubtful], ChangeReport.For(mark.Unobserved, model, cancellationToken));
    }

    private static IMethodSymbol? MarkableMethodOf(
        SyntaxNode node,
        SemanticModel model,
        CancellationToken cancellationToken
    )
    {
        var takesAttributes =
            node
            is MethodDeclarationSyntax
                or AccessorDeclarationSyntax
                or LocalFunctionStatementSyntax
                or LambdaExpressionSyntax;
        if (!takesAttributes || FunctionSyntax.Symbol(node, model, cancellationToken) is not { } method)
        {
            return null;
        }

        // A kind of function that is refused has its body moved, which may clear the obstacle too.
        var isBlocked =
            DeclarationRoutes.RefuseKind(method) is null
            && Obstacles.Find(method, model.Compilation, cancellationToken) is not null;
        return isBlocked ? null : method;
    }

    private static bool HandlesSecret(Evidence change) =>
        change.Kind
            is ChangeKind.Password
                or ChangeKind.SecondFactor
                or ChangeKind.ApiKey
                or ChangeKind.Email
                or ChangeKind.Creation;

    // In ResetPassword(id, next) nothing but the method's purpose tells what next is, so text is recorded only if its
    // name clears it.
    private static bool MayBeSecret(IParameterSymbol parameter)
    {
        var isDecided = parameter.FieldMark() is not null || SecretMarks.Of(parameter) is not null;
        var isCleared = Words.Split(parameter.Name) is [.., var noun] && CodeWords.NotSecrets.Contains(noun);
        return parameter.Type.HoldsText() && !isDecided && !isCleared;
    }
}
