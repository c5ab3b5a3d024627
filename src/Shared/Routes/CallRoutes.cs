using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Shared.Routes;

/// <summary>Which written calls of a marked method can be intercepted.</summary>
internal static class CallRoutes
{
    /// <summary>Null where the generator intercepts the call.</summary>
    public static Refusal? Refuse(
        InvocationExpressionSyntax call,
        IMethodSymbol target,
        SemanticModel model,
        CancellationToken cancellationToken
    )
    {
        if (
            call.Expression is MemberAccessExpressionSyntax { Expression: BaseExpressionSyntax }
            && (target.IsVirtual || target.IsOverride)
        )
        {
            // An interceptor's call would be virtual, and come back to the override.
            return new("a call through 'base' cannot be intercepted");
        }

        // Intercepting would change the tree, which mocking and job libraries read.
        return IsInExpressionTree(call, model, cancellationToken) ? new("this call is in an expression tree") : null;
    }

    private static bool IsInExpressionTree(SyntaxNode call, SemanticModel model, CancellationToken cancellationToken)
    {
        if (!call.Ancestors().Any(node => node is LambdaExpressionSyntax or QueryExpressionSyntax))
        {
            return false;
        }

        for (
            var operation = model.GetOperation(call, cancellationToken);
            operation is not null;
            operation = operation.Parent
        )
        {
            if (
                operation is IAnonymousFunctionOperation
                && operation.Parent?.Type?.ContainingNamespace.Is("System.Linq.Expressions") == true
            )
            {
                return true;
            }
        }

        return false;
    }
}
