using AuditGen.Analyzers.UnauditedChanges.Detection;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary>
/// The same through a constructor or a factory method: <c>db.Add(User.Create(email, passwordHash))</c>.
/// </summary>
internal sealed class NewUserArgument() : EvidenceKind<ArgumentSyntax>(Sites.CreationArguments)
{
    protected override Evidence? Find(ArgumentSyntax argument, SourceFile file)
    {
        var creation = (ExpressionSyntax)argument.Parent!.Parent!;
        if (argument.Expression.IsBlank() || NewUsers.MakerOf(creation, file) is not { } maker)
        {
            return null;
        }

        if (argument.ParameterOf(maker) is not { } parameter || file.Configured.Denies(parameter))
        {
            return null;
        }

        if (Members.SubjectOf(parameter.Name, parameter.Type) is not { } subject)
        {
            return null;
        }

        return TypeKinds.IsRoleRow(maker.ContainingType)
            ? null
            : NewUsers.EvidenceOf(creation, parameter.Name, subject, argument, file);
    }
}
