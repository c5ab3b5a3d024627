using AuditGen.Analyzers.UnauditedChanges.Vocabulary;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Detection;

/// <summary>Finds a user or membership that is made with a role or password, and stored.</summary>
internal static class NewRows
{
    /// <summary>Looks at one member of an object initializer.</summary>
    public static Evidence? FindInInitializer(
        ExpressionSyntax member,
        ExpressionSyntax value,
        ExpressionSyntax creation,
        SyntaxNode function,
        SourceFile file
    ) =>
        !value.IsBlank()
        && Storage.IsSaved(creation, function, file)
        && MemberWrites.SubjectOf(member, file) is { } subject
            ? Stored(creation, member.Name(), subject, member, file)
            : null;

    /// <summary>Looks at the arguments of a constructor, or of a factory method on the type that it makes.</summary>
    public static Evidence? FindInArguments(ExpressionSyntax creation, SourceFile file)
    {
        var list = creation switch
        {
            BaseObjectCreationExpressionSyntax constructor => constructor.ArgumentList,
            InvocationExpressionSyntax call when call.Name() is "Create" or "New" or "Register" => call.ArgumentList,
            _ => null,
        };
        if (
            list is not { Arguments: [_, ..] arguments }
            || !file.Access.Near(list)
            || FunctionSyntax.Enclosing(creation) is not { } function
            || !Storage.IsSaved(creation, function, file)
            || file.SymbolOf(creation) is not IMethodSymbol maker
            || !(
                maker.MethodKind == MethodKind.Constructor
                || (maker.IsStatic && SymbolEqualityComparer.Default.Equals(maker.ReturnType, maker.ContainingType))
            )
            || TypeKinds.IsRoleRow(maker.ContainingType)
        )
        {
            return null;
        }

        return arguments.Select(Judge).FirstOrDefault(evidence => evidence is not null);

        Evidence? Judge(ArgumentSyntax argument, int position)
        {
            var parameter = argument.NameColon is { } named
                ? maker.Parameters.FirstOrDefault(one => one.Name == named.Name.Name())
                : maker.Parameters.ElementAtOrDefault(position);
            return
                parameter is not null
                && !argument.Expression.IsBlank()
                && !file.Configured.Denies(parameter)
                && MemberWrites.SubjectOf(parameter.Name, parameter.Type) is { } subject
                ? Stored(creation, parameter.Name, subject, argument, file)
                : null;
        }
    }

    private static Evidence? Stored(
        ExpressionSyntax creation,
        string member,
        Subject subject,
        SyntaxNode at,
        SourceFile file
    ) =>
        file.TypeOf(creation) is { } type && TypeKinds.HolderOf(type, subject) == Holder.Stored
            ? new(subject, $"stores a new {type.Name} with its {member}", at.GetLocation())
            : null;
}
