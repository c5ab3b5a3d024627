using AuditGen.Shared;
using AuditGen.Shared.Routes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.Misuse;

/// <summary>Finds the calls of <c>CurrentAudit</c>'s methods, and binds no call of another name.</summary>
internal static class CurrentAuditCalls
{
    public static void RegisterCurrentAuditAction(
        this AnalysisContext context,
        Action<SyntaxNodeAnalysisContext, IInvocationOperation> action
    ) => context.RegisterSyntaxNodeAction(node => Visit(node, action), SyntaxKind.InvocationExpression);

    public static bool IsOfCurrentAudit(this IInvocationOperation call) =>
        call.TargetMethod.ContainingType.Is("AuditGen", "CurrentAudit");

    public static void Visit(
        SyntaxNodeAnalysisContext context,
        Action<SyntaxNodeAnalysisContext, IInvocationOperation> action
    )
    {
        if (((InvocationExpressionSyntax)context.Node).CalledName() is not ("Set" or "Fail" or "AddChange"))
        {
            return;
        }

        var call = context.SemanticModel.GetOperation(context.Node, context.CancellationToken) as IInvocationOperation;
        if (call is not null && call.IsOfCurrentAudit())
        {
            action(context, call);
        }
    }
}
