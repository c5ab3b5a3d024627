using System.Composition;
using AuditGen.Shared.Routes;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeRefactorings;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.CodeFixes.Routes;

/// <summary>
/// Offers the move on any marked method that others can reach. It is the way out for a caller in a Razor file,
/// where editors offer no fixes, and for a caller that no compiler sees.
/// </summary>
[ExportCodeRefactoringProvider(LanguageNames.CSharp)]
[Shared]
public sealed class RouteRefactoringProvider : CodeRefactoringProvider
{
    /// <inheritdoc/>
    public override async Task ComputeRefactoringsAsync(CodeRefactoringContext context)
    {
        var root = await context.Document.GetSyntaxRootAsync(context.CancellationToken).ConfigureAwait(false);
        var method = root?.FindToken(context.Span.Start).Parent as MethodDeclarationSyntax;
        if (method is not { AttributeLists.Count: > 0 } || !method.Modifiers.Any(GivesAccess))
        {
            return;
        }

        var move = new RouteEdit(Remedy.MoveBody, context.Document, method);
        if (await move.IsPossibleAsync(context.CancellationToken).ConfigureAwait(false))
        {
            context.RegisterRefactoring(
                CodeAction.Create(move.Title, move.ApplyAsync, nameof(RouteRefactoringProvider))
            );
        }
    }

    private static bool GivesAccess(SyntaxToken modifier) =>
        modifier.Kind() is SyntaxKind.PublicKeyword or SyntaxKind.InternalKeyword or SyntaxKind.ProtectedKeyword;
}
