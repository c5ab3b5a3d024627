using AuditGen.Analyzers.UnauditedChanges.Advice;
using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary>A sign-in, in a function that says that it is on someone else's behalf.</summary>
internal sealed class SignInAsAnother() : EvidenceKind<InvocationExpressionSyntax>(Sites.Calls)
{
    protected override Evidence? Find(InvocationExpressionSyntax call, SourceFile file)
    {
        if (!ApiNames.SignIns.Contains(call.Name()) || FunctionSyntax.Enclosing(call) is not { } function)
        {
            return null;
        }

        var isOnBehalf = NamesOf(function).Any(SpeaksOfImpersonation) || IsChosenForImpersonation(call);
        return isOnBehalf || FunctionSyntax.Nodes(function).Any(NamesActor)
            ? new(ChangeKind.Impersonation, $"calls {file.Describe(call)}", call)
            : null;
    }

    private static IEnumerable<string> NamesOf(SyntaxNode function) =>
        [
            FunctionSyntax.Identifier(function).ValueText,
            FunctionSyntax.RouteOf(function) ?? "",
            function.FirstAncestorOrSelf<TypeDeclarationSyntax>()?.Identifier.ValueText ?? "",
        ];

    // One grant type among several: if (request.IsImpersonation) { … }
    private static bool IsChosenForImpersonation(SyntaxNode call) =>
        Branches
            .PathTo(call)
            .Any(step =>
                step.Parent is IfStatementSyntax choice
                && choice.Statement == step
                && AsksForImpersonation(choice.Condition)
            );

    private static bool AsksForImpersonation(ExpressionSyntax condition) =>
        condition.Kind() is SyntaxKind.InvocationExpression or SyntaxKind.EqualsExpression
        && !condition.DescendantNodes().OfType<LiteralExpressionSyntax>().Any(literal => literal.IsBlank())
        && Stems.Impersonation.AreIn(condition.ToString());

    private static bool SpeaksOfImpersonation(string name) =>
        Stems.Impersonation.AreIn(name) || AccountDeeds.Impersonates(name);

    private static bool NamesActor(SyntaxNode node) =>
        node switch
        {
            AssignmentExpressionSyntax assignment => assignment.Left.Name() == "Actor",
            ObjectCreationExpressionSyntax claim when claim.Type.Name() == "Claim" => claim
                .Arguments()
                .Take(1)
                .Any(IsActorType),
            _ => false,
        };

    private static bool IsActorType(ExpressionSyntax type) =>
        type.Name() == "Actor" || Stems.Impersonation.AreIn(type.ToString());
}
