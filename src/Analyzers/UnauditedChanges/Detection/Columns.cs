using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Detection;

/// <summary>A column that is named to a database library, by a lambda or a string, instead of being assigned.</summary>
/// <param name="Name">What names it: a lambda, a string, or a member of an anonymous object.</param>
/// <param name="Rows">The entry or update builder that it is named to.</param>
/// <param name="IsInBulk">Whether the update goes straight to the database.</param>
internal readonly record struct Column(SyntaxNode Name, ExpressionSyntax? Rows, bool IsInBulk);

internal static class Columns
{
    public static ImmutableArray<Column> WrittenBy(SyntaxNode node) =>
        node switch
        {
            InvocationExpressionSyntax call => WrittenBy(call),
            AssignmentExpressionSyntax assignment => WrittenBy(assignment),
            _ => [],
        };

    /// <summary>
    /// <c>SetProperty(u => u.RoleId, …)</c>, MongoDB's <c>Set("RoleId", …)</c>,
    /// <c>SetValues(new { RoleId = … })</c> and a repository's <c>UpdateField(id, u => u.RoleId, …)</c>.
    /// </summary>
    private static ImmutableArray<Column> WrittenBy(InvocationExpressionSyntax call) =>
        call.ArgumentList.Arguments switch
        {
            [var column, _] when ApiNames.ColumnSetters.Contains(call.Name()) =>
            [
                new(column.Expression, call.Receiver(), IsInBulk: true),
            ],
            [{ Expression: AnonymousObjectCreationExpressionSyntax values }]
                when call.Name() == "SetValues" && EntryOf(call.Receiver()) is { } entry =>
            [
                .. values.Initializers.Select(value => new Column(value, entry, IsInBulk: false)),
            ],
            _ when MethodNames.UpdatesFields(call.Name()) =>
            [
                .. call.Arguments()
                    .OfType<LambdaExpressionSyntax>()
                    .Select(field => new Column(field, null, IsInBulk: true)),
            ],
            _ => [],
        };

    /// <summary><c>CurrentValues[…]</c>, <c>Property(…).CurrentValue</c> and <c>Property(…).IsModified</c>.</summary>
    private static ImmutableArray<Column> WrittenBy(AssignmentExpressionSyntax assignment)
    {
        if (assignment.Left is ElementAccessExpressionSyntax { ArgumentList.Arguments: [var key] } values)
        {
            return EntryOf(values.Expression) is { } entry ? [new(key.Expression, entry, IsInBulk: false)] : [];
        }

        var marksModified =
            assignment.Left.Name() == "IsModified" && assignment.Right.IsKind(SyntaxKind.TrueLiteralExpression);
        if (!marksModified && assignment.Left.Name() != "CurrentValue")
        {
            return [];
        }

        return
            assignment.Left.Receiver() is InvocationExpressionSyntax { ArgumentList.Arguments: [var column] } property
            && property.Name() == "Property"
            ? [new(column.Expression, property.Receiver(), IsInBulk: false)]
            : [];
    }

    private static ExpressionSyntax? EntryOf(ExpressionSyntax? values) =>
        values.Name() == "CurrentValues" ? values!.Receiver() : null;
}
