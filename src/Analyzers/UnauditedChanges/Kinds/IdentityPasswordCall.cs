using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary><c>UserManager.CreateAsync(user, password)</c>, whose name does not give the password away.</summary>
internal sealed class IdentityPasswordCall() : EvidenceKind<InvocationExpressionSyntax>(Sites.Calls)
{
    protected override Evidence? Find(InvocationExpressionSyntax call, SourceFile file)
    {
        if (!ApiNames.UserCreations.Contains(call.Name()) || call.ArgumentList.Arguments is not [_, var second])
        {
            return null;
        }

        if (Managers.NameOf(call, file) != ApiNames.UserManager || !IsPassword(second, file))
        {
            return null;
        }

        return Managers.EvidenceOf(ChangeKind.Password, call, file, " with a password");
    }

    private static bool IsPassword(ArgumentSyntax argument, SourceFile file)
    {
        if (CodeWords.Cancellations.Contains(argument.Expression.Name()))
        {
            return false;
        }

        // Named arguments may stand in either order.
        return argument.NameColon is not null
            || file.TypeOf(argument.Expression) is null or { SpecialType: SpecialType.System_String };
    }
}
