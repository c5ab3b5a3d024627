using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary>An edit to stored claims that adds or picks out those of a role: <c>db.UserClaims.Add(…)</c>.</summary>
internal sealed class RoleClaimEdit() : EvidenceKind<InvocationExpressionSyntax>(Sites.Edits)
{
    protected override Evidence? Find(InvocationExpressionSyntax edit, SourceFile file)
    {
        if (Queries.SourceOf(edit.Receiver()) is not { } claims || !CodeWords.ClaimLists.Contains(claims.Name()))
        {
            return null;
        }

        var arguments = edit.DescendantNodes().OfType<ArgumentSyntax>();
        if (!arguments.Any(argument => Claims.AreRoles(argument.Expression, file)) || file.IsExcluded(claims))
        {
            return null;
        }

        var text = $"changes a role claim in {file.Describe(claims)}";
        if (claims.Name() == "UserClaims" && Storage.IsStore(claims.Receiver(), file))
        {
            return new(ChangeKind.Role, text, edit, Tables.MediumOf(edit, file));
        }

        return claims is MemberAccessExpressionSyntax && Storage.IsKept(claims, Subject.Role, file)
            ? Evidence.InMemory(ChangeKind.Role, text, edit, claims)
            : null;
    }
}
