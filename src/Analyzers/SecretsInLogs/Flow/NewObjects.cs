using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Flow;

/// <summary>An object that is made by <c>new T { … }</c> holds only what the code is seen to give it.</summary>
internal static class NewObjects
{
    public static bool LeaveUnset(IOperation holder, string member)
    {
        if (Carriers.IsCollection(holder.Type))
        {
            return false;
        }

        if (holder is not ILocalReferenceOperation { Local.DeclaringSyntaxReferences: [var declaration] })
        {
            return Omits(holder.Syntax, member);
        }

        return declaration.GetSyntax() is VariableDeclaratorSyntax { Initializer.Value: var creation }
            && Omits(creation, member)
            && Origins.UsesOfVariable(creation) is { } uses
            && !uses.Any(use => use.SpanStart < holder.Syntax.SpanStart && MaySet(use, member));
    }

    private static bool Omits(SyntaxNode creation, string member) =>
        creation
            is BaseObjectCreationExpressionSyntax
            {
                ArgumentList: null or { Arguments.Count: 0 },
                Initializer: { } braces
            }
        && !braces
            .Expressions.OfType<AssignmentExpressionSyntax>()
            .Any(assignment => assignment.Left.GetLastToken().ValueText == member);

    /// <summary>Any method that is given the object may fill it, as a binder does.</summary>
    private static bool MaySet(IdentifierNameSyntax variable, string member) =>
        variable.Parent switch
        {
            MemberAccessExpressionSyntax { Parent: InvocationExpressionSyntax call } => !IsSerializer(call),
            MemberAccessExpressionSyntax access => access.Name.Identifier.ValueText == member,
            ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call } => !IsSerializer(call),
            _ => true,
        };

    private static bool IsSerializer(InvocationExpressionSyntax call) => Carriers.IsSerializerName(call.MethodName());
}
