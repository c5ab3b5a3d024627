using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary>
/// A new account or key that goes to a method that also saves old ones: <c>data.SaveUserRecord(new User(…))</c>.
/// </summary>
internal sealed class SavedNewAccount() : EvidenceKind<InvocationExpressionSyntax>(Sites.Calls)
{
    protected override Evidence? Find(InvocationExpressionSyntax call, SourceFile file)
    {
        if (
            call.Arguments().FirstOrDefault() is not { } given
            || (given.DeclaredValue() ?? given) is not ObjectCreationExpressionSyntax made
        )
        {
            return null;
        }

        if (!Verbs.Upserting.Starts(Words.Split(call.Name())) || !Stems.Accounts.AreIn(made.Type.Name()))
        {
            return null;
        }

        if (file.TypeOf(made) is not { } type || !Saves.Keep(given, file) || file.IsExcluded(call))
        {
            return null;
        }

        var kind = TypeKinds.SignsIn(type) ? ChangeKind.Creation : Accounts.KindOfRows(type);
        return kind is null ? null : new(kind.Value, $"saves a new {type.Name}", call);
    }
}
