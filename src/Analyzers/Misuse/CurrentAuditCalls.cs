using AuditGen.Shared;
using AuditGen.Shared.Text;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.Misuse;

/// <summary>Finds the calls of <c>CurrentAudit</c>'s methods, and binds no call of another name.</summary>
internal static class CurrentAuditCalls
{
    private static readonly NameSearch Methods = new(["Set", "Fail", "AddChange"]);

    public static IEnumerable<IInvocationOperation> In(SemanticModelAnalysisContext file) =>
        Methods
            .CallsIn(file.FilterTree, file.CancellationToken)
            .Select(call => file.SemanticModel.GetOperation(call, file.CancellationToken))
            .OfType<IInvocationOperation>()
            .Where(IsOfCurrentAudit);

    public static bool IsOfCurrentAudit(this IInvocationOperation call) =>
        call.TargetMethod.ContainingType.Is("AuditGen", "CurrentAudit");
}
