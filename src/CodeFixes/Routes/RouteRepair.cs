using AuditGen.Shared.Marks;
using AuditGen.Shared.Routes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Editing;
using Microsoft.CodeAnalysis.FindSymbols;

namespace AuditGen.CodeFixes.Routes;

/// <summary>Finishes a fix that has added a mark, so that the user does not trade one diagnostic for another.</summary>
internal static class RouteRepair
{
    /// <summary>The solution in which the marked method, accessor, lambda or local function records on every route that it has now.</summary>
    public static async Task<Solution> MakeRecordableAsync(
        Document document,
        SyntaxNode markedFunction,
        CancellationToken cancellationToken
    )
    {
        var solution = document.Project.Solution;
        if (
            await MarkedFunction.FindAsync(document, markedFunction, cancellationToken).ConfigureAwait(false)
                is not { Symbol: var method } function
            || method.IsDeclaredEvent()
        )
        {
            return solution;
        }

        var refusal = DeclarationRoutes.RefuseKind(method)
            ?? DeclarationRoutes.RefuseCallers(method, function.Model.Compilation);
        var remedy = refusal?.Remedy;
        if (
            remedy is null or Remedy.AddPartial
            && await HasRefusedUseAsync(method, solution, cancellationToken).ConfigureAwait(false)
        )
        {
            remedy = Remedy.MoveBody;
        }

        if (remedy is Remedy.MoveBody or Remedy.MoveMark)
        {
            return await new RouteEdit(remedy.Value, document, markedFunction)
                .ApplyAsync(cancellationToken)
                .ConfigureAwait(false);
        }

        var editor = new SolutionEditor(solution);
        if (remedy == Remedy.AddPartial || InterfaceSlots.Of(method.ContainingType, name => name == method.Name).Any())
        {
            await editor.MakePartialAsync(method.ContainingType, cancellationToken).ConfigureAwait(false);
        }

        return editor.GetChangedSolution();
    }

    public static async Task<bool> HasRefusedUseAsync(
        IMethodSymbol method,
        Solution solution,
        CancellationToken cancellationToken
    )
    {
        if (
            method.IsVirtual
            && (
                await SymbolFinder
                    .FindOverridesAsync(method, solution, cancellationToken: cancellationToken)
                    .ConfigureAwait(false)
            ).Any()
        )
        {
            return true;
        }

        var references = await SymbolFinder
            .FindReferencesAsync(method, solution, cancellationToken)
            .ConfigureAwait(false);
        var uses = references
            .Where(reference => reference.Definition.GetDocumentationCommentId() == method.GetDocumentationCommentId())
            .SelectMany(reference => reference.Locations);
        foreach (var use in uses.Where(use => use.Location.SourceTree?.IsGeneratedByAuditGen() == false))
        {
            var model = (await use.Document.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false))!;
            var name = (await model.SyntaxTree.GetRootAsync(cancellationToken).ConfigureAwait(false))
                .FindToken(use.Location.SourceSpan.Start)
                .Parent;
            if (
                use.IsImplicit
                || use.Document is SourceGeneratedDocument
                || (name is SimpleNameSyntax && IsRefused(name, method, model, cancellationToken))
            )
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsRefused(
        SyntaxNode name,
        IMethodSymbol method,
        SemanticModel model,
        CancellationToken cancellationToken
    )
    {
        var callee = name.Parent is MemberAccessExpressionSyntax or MemberBindingExpressionSyntax ? name.Parent : name;
        return callee.Parent switch
        {
            InvocationExpressionSyntax call => CallRoutes.Refuse(call, method, model, cancellationToken) is not null,
            ArgumentSyntax
            {
                Parent.Parent: InvocationExpressionSyntax
                {
                    Expression: IdentifierNameSyntax { Identifier.Text: "nameof" }
                }
            } => false,
            _ => name is SimpleNameSyntax { Identifier.ValueText: var text } && text == method.Name,
        };
    }
}
