using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary>
/// An update that names the column: <c>SetProperty(u => u.RoleId, …)</c>, <c>Entry(user).Property("RoleId")</c>.
/// </summary>
internal sealed class ColumnUpdate() : EvidenceKind<Column>(Columns.WrittenBy)
{
    protected override Evidence? Find(Column column, SourceFile file) =>
        column.Name is LambdaExpressionSyntax { ExpressionBody: MemberAccessExpressionSyntax member }
            ? FindByMember(column, member, file)
            : FindByName(column, file);

    private static Evidence? FindByMember(Column column, MemberAccessExpressionSyntax member, SourceFile file) =>
        Members.IsState(member, file)
        && KindOf(file.ReceiverType(member), member.Name(), file.TypeOf(member)) is { } kind
            ? Updates(kind, file.Describe(member), column)
            : null;

    // The column may be one that the row's type has no member for.
    private static Evidence? FindByName(Column column, SourceFile file)
    {
        if (NameOf(column, file) is not { } name || RowOf(column, file) is not { } row)
        {
            return null;
        }

        var member = row.SelfAndBaseTypes()
            .SelectMany(type => type.GetMembers(name))
            .OfType<IPropertySymbol>()
            .FirstOrDefault();
        if (member is not null && file.Configured.Denies(member))
        {
            return null;
        }

        return KindOf(row, name, member?.Type) is { } kind ? Updates(kind, $"{row.Name}.{name}", column) : null;
    }

    private static ChangeKind? KindOf(ITypeSymbol? row, string name, ITypeSymbol? type)
    {
        if (row is not null && Groups.AreJoinedBy(row, name, type))
        {
            return ChangeKind.Role;
        }

        if (Members.SubjectOf(name, type) is not { } subject)
        {
            return row is null ? null : Accounts.KindOf(row, name, type);
        }

        return row is null || TypeKinds.HolderOf(row, subject) >= Holder.IfSaved ? subject.Kind() : null;
    }

    private static string? NameOf(Column column, SourceFile file) =>
        column.Name switch
        {
            AnonymousObjectMemberDeclaratorSyntax value => value.NameEquals?.Name.Name() ?? value.Expression.Name(),
            LambdaExpressionSyntax
            {
                ExpressionBody: InvocationExpressionSyntax { ArgumentList.Arguments: [_, var name] } shadow
            } when shadow.Name() == "Property" => file.TextOf(name.Expression),
            ExpressionSyntax text => file.TextOf(text),
            _ => null,
        };

    private static ITypeSymbol? RowOf(Column column, SourceFile file) =>
        column.Rows is { } rows
        && file.TypeOf(rows) is INamedTypeSymbol { TypeArguments: [var row, ..] } updater
        && ApiNames.RowUpdaters.Start(updater.Name)
            ? row
            : null;

    private static Evidence Updates(ChangeKind kind, string member, Column column) =>
        column.IsInBulk
            ? new(kind, $"updates {member} in bulk", column.Name)
            : new(kind, $"updates {member} through its entry", column.Name, Medium.Context);
}
