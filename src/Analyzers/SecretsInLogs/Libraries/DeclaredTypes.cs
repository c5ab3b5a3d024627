using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.SecretsInLogs.Libraries;

/// <summary>
/// The simple names of the types that one declaration mentions: its own, its bases' and its members'.
/// </summary>
internal sealed class DeclaredTypes(TypeDeclarationSyntax type)
{
    public string Own => type.Identifier.ValueText;

    public string Namespace =>
        field ??= type.FirstAncestorOrSelf<BaseNamespaceDeclarationSyntax>()?.Name.ToString() ?? "";

    public string Bases => field ??= string.Join(" ", type.BaseList?.Types.Select(parent => NameOf(parent.Type)) ?? []);

    private ILookup<string, TypeSyntax?> Members =>
        field ??= type
            .Members.SelectMany(VariablesOf)
            .Concat(VariablesOf(type.ParameterList))
            .ToLookup(variable => variable.Name.ValueText, variable => variable.Type);

    /// <summary>The type that a method is called on. A name that is no variable is taken to be a type's.</summary>
    public string Of(ExpressionSyntax? receiver, MethodDeclarationSyntax caller)
    {
        switch (receiver)
        {
            case null or ThisExpressionSyntax:
                return Own;
            case BaseExpressionSyntax:
                return Bases.Split(' ')[0];
            case PostfixUnaryExpressionSyntax notNull:
                return Of(notNull.Operand, caller);
            case InvocationExpressionSyntax call:
                return call.MethodName() + "()";
            case ObjectCreationExpressionSyntax creation:
                return NameOf(creation.Type);
            case MemberAccessExpressionSyntax { Name.Identifier.ValueText: var member } shared
                when SecretCarriers.SharedInstances.Contains(member):
                return shared.Expression.GetLastToken().ValueText;
            default:
                var name = receiver.GetLastToken().ValueText;
                var parameter = caller.ParameterList.Parameters.FirstOrDefault(parameter =>
                    parameter.Identifier.ValueText == name
                );
                return (parameter?.Type ?? Members[name].FirstOrDefault()) is { } declared ? NameOf(declared) : name;
        }
    }

    public static string NameOf(TypeSyntax type) =>
        type switch
        {
            NullableTypeSyntax nullable => NameOf(nullable.ElementType),
            QualifiedNameSyntax qualified => NameOf(qualified.Right),
            SimpleNameSyntax name => name.Identifier.ValueText,
            _ => type.GetLastToken().ValueText,
        };

    private static IEnumerable<(SyntaxToken Name, TypeSyntax? Type)> VariablesOf(SyntaxNode? member) =>
        member switch
        {
            FieldDeclarationSyntax { Declaration: var fields } => fields.Variables.Select(variable =>
                (variable.Identifier, (TypeSyntax?)fields.Type)
            ),
            PropertyDeclarationSyntax property => [(property.Identifier, property.Type)],
            ParameterListSyntax list => list.Parameters.Select(parameter => (parameter.Identifier, parameter.Type)),
            _ => [],
        };
}
