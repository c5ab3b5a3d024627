using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary>
/// Identity keeps the authenticator key and the recovery codes among a user's tokens, under those names.
/// </summary>
internal sealed class SecondFactorTokenEdit() : EvidenceKind<InvocationExpressionSyntax>(Sites.Calls)
{
    protected override Evidence? Find(InvocationExpressionSyntax call, SourceFile file)
    {
        var isManaged = ApiNames.TokenEdits.Contains(call.Name());
        if (!isManaged && !(MethodNames.IsEdit(call.Name()) && IsOnTokens(call)))
        {
            return null;
        }

        if (!NamesSecondFactor(call))
        {
            return null;
        }

        return isManaged
            ? Managers.EvidenceOf(ChangeKind.SecondFactor, call, file)
            : Tables.EvidenceOf(ChangeKind.SecondFactor, ApiNames.UserTokens, call, Stems.Security, file);
    }

    private static bool IsOnTokens(InvocationExpressionSyntax edit) =>
        Queries.SourceOf(edit.Receiver()).Name() == ApiNames.UserTokens;

    private static bool NamesSecondFactor(InvocationExpressionSyntax call)
    {
        var picked = call.Arguments()
            .OfType<IdentifierNameSyntax>()
            .Select(row => row.RunsOver() ?? row)
            .Select(rows => rows.DeclaredValue() ?? rows);
        return picked.Append(call).Any(part => Stems.SecondFactorTokens.AreIn(part.ToString()));
    }
}
