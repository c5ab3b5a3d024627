using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary>
/// A call named for an account change, of a method that is checked nowhere: <c>directory.SuspendUser(id)</c>.
/// </summary>
internal sealed class NamedAccountCall : NamedCall
{
    protected override ChangeKind? KindOf(ExpressionSyntax use, IEnumerable<string> context) =>
        use is InvocationExpressionSyntax && use.Receiver() is not null
            ? AccountDeeds.KindOf(use.Name(), context)
            : null;
}
