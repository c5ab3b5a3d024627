using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary>Any change through <c>RoleManager</c>, and a role claim through <c>UserManager</c>.</summary>
internal sealed class IdentityRoleCall() : EvidenceKind<ExpressionSyntax>(Sites.Uses)
{
    protected override Evidence? Find(ExpressionSyntax use, SourceFile file)
    {
        var editsClaims = ApiNames.ClaimEdits.Contains(use.Name());
        if (!editsClaims && !ApiNames.RoleEdits.Contains(use.Name()))
        {
            return null;
        }

        var changesRole = Managers.NameOf(use, file) switch
        {
            ApiNames.RoleManager => true,
            ApiNames.UserManager => editsClaims && use.Arguments().Skip(1).Any(claims => Claims.AreRoles(claims, file)),
            _ => false,
        };
        return changesRole ? Managers.EvidenceOf(ChangeKind.Role, use, file) : null;
    }
}
