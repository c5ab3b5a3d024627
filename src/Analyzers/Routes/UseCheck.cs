using AuditGen.Shared;
using AuditGen.Shared.Routes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.Routes;

/// <summary>Checks each place that the compiler binds to a marked method. Only a call that is in fact intercepted passes.</summary>
internal sealed class UseCheck(RouteContext routes)
{
    private static readonly Refusal ByPattern = new(
        "the compiler calls it here by pattern, with no call in the source to intercept"
    );

    private static readonly Refusal FromUnseenCode = new(
        "this call is in a Razor file or other generated code, which a source generator cannot see",
        Advice: "Call it through its interface or from a .cs file, or move its body into a private marked method that it calls"
    );

    private static readonly Refusal NotIntercepted = new(
        "the generator did not intercept this call, because it did not run or because the call depends on code that another generator writes"
    );

    public void CheckCall(OperationAnalysisContext context)
    {
        var call = (IInvocationOperation)context.Operation;
        var target = call.TargetMethod;
        if (!routes.IsGuarded(target) || call.Syntax.SyntaxTree.IsGeneratedByAuditGen())
        {
            return;
        }

        if (call is not { IsImplicit: false, Syntax: InvocationExpressionSyntax syntax, SemanticModel: { } model })
        {
            Report(context, target, ByPattern);
        }
        else if (CallRoutes.Refuse(syntax, target, model, context.CancellationToken) is { } refusal)
        {
            Report(context, target, refusal);
        }
        else if (
            model.GetInterceptorMethod(syntax, context.CancellationToken)?.ContainingNamespace.Is(Recorders.Namespace)
            != true
        )
        {
            ReportUnintercepted(context, target);
        }
    }

    public void CheckReference(OperationAnalysisContext context)
    {
        var target = ((IMethodReferenceOperation)context.Operation).Method;
        if (routes.IsGuarded(target))
        {
            var advice = IsUnseen(context)
                ? null
                : "Call it from a lambda, or move its body into a private marked method that it calls";
            Report(context, target, new("it is made a delegate here", Advice: advice));
        }
    }

    public void CheckCollection(OperationAnalysisContext context)
    {
        if (
            context.Operation
            is not ICollectionExpressionOperation { ConstructMethod: { } construct, Type: { } type } collection
        )
        {
            return;
        }

        // The operation does not say which Add is called.
        var called =
            construct.MethodKind != MethodKind.Constructor ? [construct]
            : collection.Elements.IsEmpty ? []
            : routes
                .Index.Named("Add")
                .Where(add =>
                    add.IsExtensionMethod
                        ? add.ReduceExtensionMethod(type) is not null
                        : type.Inherits(add.ContainingType)
                );
        foreach (var target in called.Where(routes.IsGuarded))
        {
            Report(context, target, ByPattern);
        }
    }

    private static void Report(OperationAnalysisContext context, IMethodSymbol target, Refusal refusal) =>
        context.ReportDiagnostic(RouteDiagnostics.OnUse(target, refusal, context.Operation.Syntax.GetLocation()));

    private bool IsUnseen(OperationAnalysisContext context) =>
        context.Operation.Syntax.SyntaxTree is var tree
        && (
            routes.UserCode.IsRazor(tree, context.CancellationToken)
            || !routes.UserCode.Contains(tree, context.CancellationToken)
        );

    private void ReportUnintercepted(OperationAnalysisContext context, IMethodSymbol target)
    {
        if (!Recorders.IsCallable(target, routes.Compilation))
        {
            Report(context, target, new("it is protected, and this call is in another assembly"));
        }
        else if (IsUnseen(context))
        {
            Report(context, target, FromUnseenCode);
        }
        else
        {
            routes.AddUnconfirmed(
                RouteDiagnostics.OnUse(
                    target,
                    NotIntercepted,
                    context.Operation.Syntax.GetLocation(),
                    RouteDiagnostics.Unconfirmed
                )
            );
        }
    }
}
