using AuditGen.Shared.Fields;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.ThinRecords;

/// <summary>Finds the user that a method looks up, so that a fix can put its id into the record.</summary>
internal static class UserVariables
{
    /// <summary>
    /// Null unless there is just one such variable, and a statement that uses it where it cannot be null.
    /// </summary>
    public static Repair? FindRepair(MarkedBody marked)
    {
        var uses = MarkedBody
            .OwnOperations(marked.Operation)
            .OfType<ILocalReferenceOperation>()
            .Where(use => RecordSubject.IsUser(use.Type) && !use.IsDeclaration)
            .ToList();
        if (
            uses.Select(use => use.Local).Distinct<ILocalSymbol>(SymbolEqualityComparer.Default).ToList()
            is not [var user]
        )
        {
            return null;
        }

        var isActor = RefusalWords.Actors.Overlaps(Words.Split(user.Name));
        if (isActor || user.IsForEach || IdOf(user.Type, marked.Model.Compilation) is not { } id)
        {
            return null;
        }

        var places = uses.Where(use => IsSurelyThere(use, marked.Model)).Select(StatementOf).OfType<SyntaxNode>();
        var call = $"Set(\"user_id\", {CodeText.Escape(user.Name)}.{id.Name})";
        return places.FirstOrDefault() is { } statement ? new(statement, call) : null;
    }

    private static ISymbol? IdOf(ITypeSymbol user, Compilation compilation)
    {
        var members = user.VisibleMembers().ToList();
        var id = members.Find(member => member.Name == "UserId") ?? members.Find(member => member.Name == "Id");
        return id is not null && id.MemberType().IsScalar() && id.IsReadable(compilation) ? id : null;
    }

    private static bool IsSurelyThere(ILocalReferenceOperation use, SemanticModel model) =>
        use.Parent switch
        {
            IMemberReferenceOperation or IInvocationOperation => true,
            IAssignmentOperation => false,
            _ => model.GetTypeInfo(use.Syntax).Nullability.FlowState == NullableFlowState.NotNull,
        };

    /// <summary>
    /// The plain statement that always reaches the use, and does not itself give the variable its value.
    /// </summary>
    private static SyntaxNode? StatementOf(ILocalReferenceOperation use)
    {
        var statement = use.Syntax.FirstAncestorOrSelf<StatementSyntax>();
        if (statement is not (ExpressionStatementSyntax or LocalDeclarationStatementSyntax or ReturnStatementSyntax))
        {
            return null;
        }

        var mayBeSkipped = use.Syntax.Ancestors().TakeWhile(node => node != statement).Any(MaySkipOperand);
        var declaresIt = statement.Span.Contains(use.Local.Locations[0].SourceSpan);
        return mayBeSkipped || declaresIt ? null : statement;
    }

    private static bool MaySkipOperand(SyntaxNode node) =>
        node
            is ConditionalExpressionSyntax
                or BinaryExpressionSyntax
                or SwitchExpressionSyntax
                or ConditionalAccessExpressionSyntax;
}
