using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Analyzers.UnauditedChanges.Sql;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary>SQL in a constant or read-only field that is handed to a database.</summary>
internal sealed class SqlInField : EvidenceKind
{
    public override IEnumerable<Evidence> FindAll(SyntaxNode node, SourceFile file)
    {
        if (node is not (IdentifierNameSyntax or MemberAccessExpressionSyntax) || !IsExecuted(node))
        {
            return [];
        }

        var name = (ExpressionSyntax)node;
        return file.SymbolOf(name) is IFieldSymbol field && TextOf(field, file) is { } sql
            ? SqlChanges.In(sql, name)
            : [];
    }

    private static bool IsExecuted(SyntaxNode name) =>
        name.Parent switch
        {
            ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call } => ApiNames.SqlRunners.Start(call.Name())
                && call.Arguments().First() == name,
            ArgumentSyntax { Parent.Parent: ObjectCreationExpressionSyntax creation } => ApiNames.SqlCommands.End(
                creation.Type.Name()
            ),
            AssignmentExpressionSyntax assignment => assignment.Right == name
                && assignment.Left.Name() == "CommandText",
            _ => false,
        };

    private static string? TextOf(IFieldSymbol field, SourceFile file) =>
        field.IsReadOnly && file.DeclarationOf(field) is VariableDeclaratorSyntax { Initializer.Value: var value }
            ? SqlStrings.Flatten(value)
            : field.ConstantValue as string;
}
