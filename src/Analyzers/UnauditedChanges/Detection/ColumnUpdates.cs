using AuditGen.Analyzers.UnauditedChanges.Vocabulary;
using AuditGen.Shared;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Detection;

/// <summary>Finds writes that name a role or password column to a database library, by a lambda or a string, instead of assigning the member.</summary>
internal static class ColumnUpdates
{
    private const string InBulk = "in bulk";
    private const string ThroughEntry = "through its entry";

    /// <summary>Looks at <c>SetProperty(u => u.RoleId, …)</c>, MongoDB's <c>Set("RoleId", …)</c> and <c>SetValues(new { RoleId = … })</c>.</summary>
    public static Evidence? Find(InvocationExpressionSyntax call, SourceFile file) =>
        (call.Name(), call.ArgumentList.Arguments) switch
        {
            ("SetProperty" or "Set" or "AddToSet" or "Push" or "Pull", [var column, _])
                when file.Speaks(column, Mentions.Access) || file.Users.Near(call) => Find(
                column.Expression,
                call.Receiver(),
                InBulk,
                file
            ),
            ("SetValues", [{ Expression: AnonymousObjectCreationExpressionSyntax values }])
                when call.Receiver() is { } current && current.Name() == "CurrentValues" => values
                .Initializers.Select(value =>
                    FindByName(
                        value.NameEquals?.Name.Name() ?? value.Expression.Name(),
                        value,
                        current.Receiver(),
                        ThroughEntry,
                        file
                    )
                )
                .FirstOrDefault(evidence => evidence is not null),
            _ => null,
        };

    /// <summary>Looks at a write to the change tracker: <c>Property(…).CurrentValue</c>, <c>Property(…).IsModified</c> or <c>CurrentValues[…]</c>.</summary>
    public static Evidence? Find(AssignmentExpressionSyntax assignment, SourceFile file) =>
        assignment.Left switch
        {
            ElementAccessExpressionSyntax { ArgumentList.Arguments: [var column] } values
                when values.Expression.Name() == "CurrentValues" => Find(
                column.Expression,
                values.Expression.Receiver(),
                ThroughEntry,
                file
            ),
            var left
                when (
                    left.Name() == "CurrentValue"
                    || (left.Name() == "IsModified" && assignment.Right.IsKind(SyntaxKind.TrueLiteralExpression))
                )
                    && left.Receiver() is InvocationExpressionSyntax { ArgumentList.Arguments: [var column] } property
                    && property.Name() == "Property" => Find(
                column.Expression,
                property.Receiver(),
                ThroughEntry,
                file
            ),
            _ => null,
        };

    private static Evidence? Find(ExpressionSyntax column, ExpressionSyntax? rows, string how, SourceFile file) =>
        column switch
        {
            LambdaExpressionSyntax { ExpressionBody: MemberAccessExpressionSyntax member } => MemberWrites.SubjectOf(
                member,
                file
            )
                is { } subject
            && (file.HolderOf(member, subject) >= Holder.IfSaved || file.ReceiverType(member) is null)
                ? new(subject, $"updates {file.Describe(member)} {how}", member.GetLocation())
                : null,
            LambdaExpressionSyntax
            {
                ExpressionBody: InvocationExpressionSyntax { ArgumentList.Arguments: [_, var name] } shadow
            } when shadow.Name() == "Property" => FindByName(file.TextOf(name.Expression), name, rows, how, file),
            _ => FindByName(file.TextOf(column), column, rows, how, file),
        };

    // An entry or an update builder has the row's type as its first type argument. The column may be one that the type has no member for.
    private static Evidence? FindByName(
        string? name,
        SyntaxNode at,
        ExpressionSyntax? rows,
        string how,
        SourceFile file
    )
    {
        if (
            name is null
            || rows is null
            || file.TypeOf(rows) is not INamedTypeSymbol { TypeArguments: [var row, ..] } wrapper
            || !(
                wrapper.Name == "EntityEntry"
                || wrapper.Name.StartsWith("Update", StringComparison.Ordinal)
                || wrapper.Name == "SetPropertyCalls"
            )
        )
        {
            return null;
        }

        var member = row.SelfAndBaseTypes()
            .SelectMany(type => type.GetMembers(name))
            .OfType<IPropertySymbol>()
            .FirstOrDefault();
        return
            (member is null || !file.Configured.Denies(member))
            && MemberWrites.SubjectOf(name, member?.Type) is { } subject
            && TypeKinds.HolderOf(row, subject) >= Holder.IfSaved
            ? new(subject, $"updates {row.Name}.{name} {how}", at.GetLocation())
            : null;
    }
}
