using AuditGen.Shared.Fields;
using AuditGen.Shared.Text;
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
            uses.Select(use => use.Local).Distinct(SymbolEqualityComparer.Default).Count() != 1
            || uses[0].Local.IsForEach
        )
        {
            return null;
        }

        var user = uses[0].Local;
        var id = user.Type.VisibleMembers().FirstOrDefault(member => member.Name == "UserId")
            ?? user.Type.VisibleMembers().FirstOrDefault(member => member.Name == "Id");
        if (id is null || !id.MemberType().IsScalar() || !id.IsReadable(marked.Model.Compilation))
        {
            return null;
        }

        return
            uses.Where(use => IsSurelyThere(use, marked.Model))
                .Select(StatementOf)
                .OfType<SyntaxNode>()
                .FirstOrDefault()
                is { } statement
            ? new(statement, $"Set(\"user_id\", {CodeText.Escape(user.Name)}.{id.Name})")
            : null;
    }

    private static bool IsSurelyThere(ILocalReferenceOperation use, SemanticModel model) =>
        use.Parent is IMemberReferenceOperation or IInvocationOperation
        || (
            use.Parent is not IAssignmentOperation
            && model.GetTypeInfo(use.Syntax).Nullability.FlowState == NullableFlowState.NotNull
        );

    /// <summary>
    /// The plain statement that always reaches the use, and does not itself give the variable its value.
    /// </summary>
    private static SyntaxNode? StatementOf(ILocalReferenceOperation use)
    {
        var statement = use.Syntax.FirstAncestorOrSelf<StatementSyntax>();
        var isPlain =
            statement is ExpressionStatementSyntax or LocalDeclarationStatementSyntax or ReturnStatementSyntax;
        var mayBeSkipped = use
            .Syntax.Ancestors()
            .TakeWhile(node => node != statement)
            .Any(node =>
                node
                    is ConditionalExpressionSyntax
                        or BinaryExpressionSyntax
                        or SwitchExpressionSyntax
                        or ConditionalAccessExpressionSyntax
            );
        return isPlain && !mayBeSkipped && !statement!.Span.Contains(use.Local.Locations[0].SourceSpan)
            ? statement
            : null;
    }
}
