using AuditGen.CodeFixes.Editing;
using AuditGen.Shared;
using AuditGen.Shared.Marks;
using AuditGen.Shared.Routes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Editing;
using Microsoft.CodeAnalysis.FindSymbols;

namespace AuditGen.CodeFixes.Routes;

/// <summary>Finishes a fix that has added a mark, so that the user does not trade one diagnostic for another.</summary>
internal static class RouteRepair
{
    /// <summary>
    /// The solution in which the marked method, accessor, lambda or local function records on all its present routes.
    /// </summary>
    public static async Task<Solution> MakeRecordableAsync(
        Document document,
        SyntaxNode markedFunction,
        CancellationToken cancellationToken
    )
    {
        var solution = document.Project.Solution;
        var function = await MarkedFunction
            .FindAsync(document, markedFunction, cancellationToken)
            .ConfigureAwait(false);
        if (function is not { Symbol: var method } || method.IsDeclaredEvent())
        {
            return solution;
        }

        if (method.IsNested() && IsRecordedHandler(markedFunction, method, function.Model, cancellationToken))
        {
            return solution;
        }

        var refusal = DeclarationRoutes.RefuseKind(method)
            ?? DeclarationRoutes.RefuseCallers(method, function.Model.Compilation);
        var remedy = refusal?.Remedy;
        var mayStay = remedy is null or Remedy.AddPartial;
        if (mayStay && await HasRefusedUseAsync(method, solution, cancellationToken).ConfigureAwait(false))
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
        var fillsSlot = InterfaceSlots.Of(method.ContainingType, name => name == method.Name).Any();
        if (remedy == Remedy.AddPartial || fillsSlot)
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
        var overrides = method.IsVirtual
            ? await SymbolFinder.FindOverridesAsync(method, solution, null, cancellationToken).ConfigureAwait(false)
            : [];
        if (overrides.Any())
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
            var root = await model.SyntaxTree.GetRootAsync(cancellationToken).ConfigureAwait(false);
            if (use.IsImplicit || use.Document is SourceGeneratedDocument)
            {
                return true;
            }

            var name = root.FindToken(use.Location.SourceSpan.Start).Parent as SimpleNameSyntax;
            if (name is not null && IsRefused(name, method, model, cancellationToken))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsRefused(
        SimpleNameSyntax name,
        IMethodSymbol method,
        SemanticModel model,
        CancellationToken token
    )
    {
        var use = name.Parent is MemberAccessExpressionSyntax or MemberBindingExpressionSyntax ? name.Parent : name;
        if (use.Parent is InvocationExpressionSyntax call)
        {
            var needsAccess =
                MethodAccess.Of(method, model.Compilation) == Access.None && MapCalls.SeemsMappedInOwnType(method);
            return needsAccess || CallRoutes.Refuse(call, method, model, token) is not null;
        }

        var isDelegate = !use.IsOnlyNamed() && name.Identifier.ValueText == method.Name;
        return isDelegate && !IsRecordedHandler(use, method, model, token);
    }

    private static bool IsRecordedHandler(
        SyntaxNode use,
        IMethodSymbol function,
        SemanticModel model,
        CancellationToken token
    )
    {
        var isAsyncVoid = function is { IsAsync: true, ReturnsVoid: true };
        if (isAsyncVoid || !Filters.Fit(function) || !model.Compilation.HasReference(Filters.WebPackage))
        {
            return false;
        }

        return MapCalls.Receiving(use, model, token).Count > 0;
    }
}
