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
        var isThroughBase = call.Expression is MemberAccessExpressionSyntax { Expression: BaseExpressionSyntax };
        if (isThroughBase && (target.IsVirtual || target.IsOverride))
        {
            // An interceptor's call would be virtual, and come back to the override.
            return new("a call through 'base' cannot be intercepted");
        }

        if (target.Definition().MentionedTypes().Any(type => type.IsBehindAlias(model.Compilation)))
        {
            return new(
                "generated code cannot reach it through an extern alias",
                Advice: "Add 'global' to the reference's aliases, or move its body into a private marked "
                    + "method that it calls"
            );
        }

        // Intercepting would change the tree, which mocking and job libraries read.
        var isInLambda = call.Ancestors().Any(node => node is LambdaExpressionSyntax or QueryExpressionSyntax);
        return isInLambda && ExpressionTreeAround(model.GetOperation(call, cancellationToken)) is not null
            ? new("this call is in an expression tree")
            : null;
    }

    /// <summary>
    /// The conversion that makes a tree of a lambda around the operation; null where it is compiled code.
    /// </summary>
    public static IOperation? ExpressionTreeAround(IOperation? operation)
    {
        for (; operation is not null; operation = operation.Parent)
        {
            var isTree = operation.Parent?.Type?.ContainingNamespace.Is("System.Linq.Expressions") == true;
            if (operation is IAnonymousFunctionOperation && isTree)
            {
                return operation.Parent;
            }
        }

        return null;
    }

    /// <summary>The method that is given the tree; null where it is kept or returned.</summary>
    public static IMethodSymbol? ReaderOf(IOperation tree) =>
        tree.Parent switch
        {
            IConversionOperation conversion => ReaderOf(conversion),
            IArgumentOperation argument => argument.Parameter?.ContainingSymbol as IMethodSymbol,
            _ => null,
        };
}
