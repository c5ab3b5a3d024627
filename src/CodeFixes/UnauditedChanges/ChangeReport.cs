using AuditGen.Analyzers.UnauditedChanges;
using AuditGen.Analyzers.UnauditedChanges.Advice;
using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.CodeFixes.Editing;
using AuditGen.Shared;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Formatting;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace AuditGen.CodeFixes.UnauditedChanges;

/// <summary>
/// A call of <c>CurrentAudit.AddChange</c>, without which a mark that waits for a change would never record.
/// </summary>
/// <param name="After">The statement that makes the change.</param>
/// <param name="Kind">The member of <c>AuditChangeKind</c>.</param>
/// <param name="Action">The member of <c>AuditChangeAction</c>.</param>
/// <param name="UserId">Code for whose change it is, where that is known.</param>
internal sealed record ChangeReport(StatementSyntax After, string Kind, string Action, string? UserId)
{
    public static IReadOnlyList<ChangeReport> For(
        IEnumerable<Evidence> changes,
        SemanticModel model,
        CancellationToken cancellationToken
    ) =>
        [
            .. changes.GroupBy(
                change => (Block: BlockOf(change), change.Kind),
                (_, same) => Of(same.Last(), model, cancellationToken)
            ),
        ];

    /// <summary>Puts the report after the statement, which is how <see cref="After"/> looks by now.</summary>
    public async Task<Document> AddAsync(
        Document document,
        StatementSyntax statement,
        CancellationToken cancellationToken
    )
    {
        var model = (await document.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false))!;
        var root = await model.SyntaxTree.GetRootAsync(cancellationToken).ConfigureAwait(false);
        string?[] arguments = [$"{Name("AuditChangeKind")}.{Kind}", $"{Name("AuditChangeAction")}.{Action}", UserId];
        var change = $"new {Name("AuditChange")}({string.Join(", ", arguments.OfType<string>())})";
        var report = ParseStatement($"{Name("CurrentAudit")}.AddChange({change});")
            .WithTrailingTrivia(root.EndOfLine())
            .WithAdditionalAnnotations(Formatter.Annotation);
        return document.WithSyntaxRoot(root.ReplaceStatement(statement, statement, report));

        string Name(string type) =>
            model.LookupSymbols(statement.SpanStart, name: type) is [ITypeSymbol only] && only.Is("AuditGen", type)
                ? type
                : $"AuditGen.{type}";
    }

    private static SyntaxNode BlockOf(Evidence change)
    {
        var statement = SuggestedMark.StatementOf(change)!;
        return statement.Parent as BlockSyntax ?? statement;
    }

    private static ChangeReport Of(Evidence change, SemanticModel model, CancellationToken cancellationToken)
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
        return new(SuggestedMark.StatementOf(change)!, kind, action, UserIdOf(change, model, cancellationToken));
    }

    /// <summary>
    /// Code for the id of the user that the change is made on or given, where a plain variable holds that user.
    /// </summary>
    private static string? UserIdOf(Evidence change, SemanticModel model, CancellationToken cancellationToken)
    {
        var use = change.Target ?? change.Node as ExpressionSyntax;
        var variables = (use?.Arguments().Prepend(use.Receiver()) ?? []).OfType<IdentifierNameSyntax>();
        foreach (var variable in variables)
        {
            if (IdOfUser(model.GetTypeInfo(variable, cancellationToken)) is { } id)
            {
                var access = $"{variable.Identifier.Text}.{id.Name}";
                return id.Type.SpecialType == SpecialType.System_String ? access : $"$\"{{{access}}}\"";
            }
        }

        return null;
    }

    /// <summary>Null unless the value is a user, and cannot be null.</summary>
    private static IPropertySymbol? IdOfUser(TypeInfo value)
    {
        var mayBeNull = value.Nullability.FlowState == NullableFlowState.MaybeNull;
        if (mayBeNull || value.Type is not { } type || !TypeKinds.SignsIn(type))
        {
            return null;
        }

        return TypeKinds.PublicMembers(type).OfType<IPropertySymbol>().FirstOrDefault(member => member.Name == "Id");
    }
}
