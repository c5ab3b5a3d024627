using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Detection;

/// <summary>Tells the claims that grant access from those that only describe a user.</summary>
internal static class Claims
{
    public static bool AreRoles(ExpressionSyntax claims, SourceFile file) =>
        Stems.Roles.AreIn((file.InitialValue(claims) ?? claims).ToString());
}
