using AuditGen.Analyzers.UnauditedChanges;
using AuditGen.Analyzers.UnauditedChanges.Advice;
using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.CodeFixes.Routes;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Formatting;
using Microsoft.CodeAnalysis.Simplification;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace AuditGen.CodeFixes.UnauditedChanges;

/// <summary>A call of <c>CurrentAudit.AddChange</c>, without which a mark that waits for a change would never record.</summary>
/// <param name="After">The statement that makes the change.</param>
/// <param name="Arguments">The arguments of the change, as code.</param>
internal sealed record ChangeReport(StatementSyntax After, string Arguments)
{
    private const string Runtime = "global::AuditGen";

    public static IReadOnlyList<ChangeReport> For(IEnumerable<Evidence> changes, SemanticModel model, CancellationToken cancellationToken) =>
        [
            .. changes
                .GroupBy(change => (Block: BlockOf(change), change.Kind), (_, same) => same.Last())
                .Select(change => new ChangeReport(SuggestedMark.StatementOf(change)!, ArgumentsOf(change, model, cancellationToken))),
        ];

    /// <summary>The root with the report after the statement, which is how <see cref="After"/> looks by now.</summary>
    public SyntaxNode AddTo(SyntaxNode root, StatementSyntax statement)
    {
        var report = ParseStatement($"{Runtime}.CurrentAudit.AddChange(new {Runtime}.AuditChange({Arguments}));")
            .WithTrailingTrivia(root.EndOfLine())
            .WithAdditionalAnnotations(Simplifier.Annotation, Formatter.Annotation);
        return statement.Parent is BlockSyntax or SwitchSectionSyntax
            ? root.InsertNodesAfter(statement, [report])
            : root.ReplaceNode(statement, Block(statement, report).WithAdditionalAnnotations(Formatter.Annotation));
    }

    private static SyntaxNode BlockOf(Evidence change)
    {
        var statement = SuggestedMark.StatementOf(change)!;
        return statement.Parent as BlockSyntax ?? statement;
    }

    private static string ArgumentsOf(Evidence change, SemanticModel model, CancellationToken cancellationToken)
    {
        var (kind, action) = change.Kind switch
        {
            ChangeKind.Creation => ("Account", "Added"),
            ChangeKind.Deletion => ("Account", "Removed"),
            ChangeKind.SecondFactor => ("Mfa", "Changed"),
            ChangeKind.Lock => ("Lockout", "Changed"),
            ChangeKind.ExternalLogin => ("Login", "Changed"),
            var same => (same.ToString(), "Changed"),
        };
        var whose = UserIdOf(change, model, cancellationToken) is { } id ? $", {id}" : "";
        return $"{Runtime}.AuditChangeKind.{kind}, {Runtime}.AuditChangeAction.{action}{whose}";
    }

    /// <summary>Code for the id of the user that the change is made on or given, where a plain variable holds that user.</summary>
    private static string? UserIdOf(Evidence change, SemanticModel model, CancellationToken cancellationToken)
    {
        var use = change.Target ?? change.Node as ExpressionSyntax;
        foreach (var user in (use?.Arguments().Prepend(use.Receiver()) ?? []).OfType<IdentifierNameSyntax>())
        {
            var type = model.GetTypeInfo(user, cancellationToken);
            var isUser = type.Type is not null && TypeKinds.SignsIn(type.Type) && type.Nullability.FlowState != NullableFlowState.MaybeNull;
            if (isUser && TypeKinds.PublicMembers(type.Type!).OfType<IPropertySymbol>().FirstOrDefault(member => member.Name == "Id") is { } id)
            {
                return id.Type.SpecialType == SpecialType.System_String ? $"{user.Identifier.Text}.Id" : $"$\"{{{user.Identifier.Text}.Id}}\"";
            }
        }

        return null;
    }
}
