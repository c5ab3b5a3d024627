using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary>A claim or a phone number that is given to a user by code that is named for the second factor.</summary>
internal sealed class SecondFactorSetting() : EvidenceKind<InvocationExpressionSyntax>(Sites.Calls)
{
    protected override Evidence? Find(InvocationExpressionSyntax call, SourceFile file)
    {
        if (!ApiNames.UserSettings.Contains(call.Name()))
        {
            return null;
        }

        var method = FunctionSyntax.NameAround(call);
        var type = call.FirstAncestorOrSelf<TypeDeclarationSyntax>()?.Identifier.ValueText;
        if (!AccountNouns.SpeaksOfSecondFactor(Words.Split($"{type}_{method}")) || Stems.SignIns.AreIn(type + method))
        {
            return null;
        }

        return Managers.NameOf(call, file) == ApiNames.UserManager
            ? Managers.EvidenceOf(ChangeKind.SecondFactor, call, file)?.Unobservable()
            : null;
    }
}
