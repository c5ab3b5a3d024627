using AuditGen.Shared;
using AuditGen.Shared.Routes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.Routes;

/// <summary>
/// Checks each place that the compiler binds to a marked method. Only a call that is in fact intercepted passes.
/// </summary>
internal sealed class UseCheck(RouteContext routes)
{
    private static readonly Refusal ByPattern = new(
        "the compiler calls it here by pattern, with no call in the source to intercept"
    );

    private static readonly Refusal FromUnseenCode = new(
        "this call is in a Razor file or other generated code, which a source generator cannot see",
        Advice: "Call it through its interface or from a .cs file, or move its body into a private marked "
            + "method that it calls"
    );

    private static readonly Refusal InTwinFile = new(
        "another file has exactly the same text as this one, and the compiler cannot tell their calls apart",
        Advice: "Make the files differ, if only by a comment, or move its body into a private marked method "
            + "that it calls"
    );

    private static readonly Refusal NotIntercepted = new(
        "the generator did not intercept this call, because it did not run or because the call depends on "
            + "code that another generator writes"
    );

    private readonly HandlerCheck _handlers = new(routes);

    public void CheckCall(IInvocationOperation call, Site site)
    {
        var target = call.TargetMethod;
        if (target.IsNested() || !routes.IsGuarded(target) || IsSetUpOfMock(call))
        {
            return;
        }

        var location = call.Syntax.GetLocation();
        if (call is not { IsImplicit: false, Syntax: InvocationExpressionSyntax syntax, SemanticModel: { } model })
        {
            site.Report(routes.Refuse(target, ByPattern, location));
            return;
        }

        var interceptor = model.GetInterceptorMethod(syntax, site.CancellationToken);
        if (interceptor?.ContainingNamespace.Is(Recorders.Namespace) == true)
        {
            return;
        }

        var refusal = CallRoutes.Refuse(syntax, target, model, site.CancellationToken)
            ?? WhyNotIntercepted(target, syntax.SyntaxTree, site.CancellationToken);
        if (refusal is null)
        {
            routes.RefuseAtEnd(target, NotIntercepted, location);
        }
        else if (!IsReportedOnDeclaration(target, refusal))
        {
            site.Report(routes.Refuse(target, refusal, location));
        }
    }

    public void CheckReference(IMethodReferenceOperation reference, Site site)
    {
        var target = reference.Method;
        if (target.IsNested() || !routes.IsGuarded(target))
        {
            return;
        }

        var (model, location) = (reference.SemanticModel!, reference.Syntax.GetLocation());
        var calls = MapCalls.Receiving(reference.Syntax, model, site.CancellationToken);
        if (calls.Count > 0 && !IsUnseen(reference.Syntax.SyntaxTree, site.CancellationToken))
        {
            // An extension method that is made a delegate on an object has lost a parameter.
            var handler = target.IsExtensionMethod && reference.Instance is not null ? Reduced(reference) : target;
            _handlers.Check(handler, calls, model, location, site);
            return;
        }

        // No lambda is advised: whoever gets the delegate would no longer see the method's attributes, such as
        // [Authorize].
        site.Report(routes.Refuse(target, new("it is made a delegate here"), location));
    }

    public void CheckCollection(OperationAnalysisContext context)
    {
        foreach (var target in CalledBy((ICollectionExpressionOperation)context.Operation).Where(routes.IsGuarded))
        {
            context.ReportDiagnostic(routes.Refuse(target, ByPattern, context.Operation.Syntax.GetLocation()));
        }
    }

    private static IMethodSymbol Reduced(IMethodReferenceOperation reference) =>
        reference.Method.ReduceExtensionMethod(reference.Method.Parameters[0].Type) ?? reference.Method;

    private static bool IsSetUpOfMock(IInvocationOperation call) =>
        CallRoutes.ExpressionTreeAround(call) is { } tree && CallRoutes.ReaderOf(tree)?.IsFromMockingLibrary() == true;

    private IEnumerable<IMethodSymbol> CalledBy(ICollectionExpressionOperation collection)
    {
        if (collection is not { ConstructMethod: { } construct, Type: { } type })
        {
            return [];
        }

        if (construct.MethodKind != MethodKind.Constructor)
        {
            return [construct];
        }

        // The operation does not say which Add is called.
        return collection.Elements.IsEmpty ? [] : routes.Index.Named("Add").Where(Applies);

        bool Applies(IMethodSymbol add) =>
            add.IsExtensionMethod ? add.ReduceExtensionMethod(type) is not null : type.Inherits(add.ContainingType);
    }

    private bool IsUnseen(SyntaxTree tree, CancellationToken cancellationToken) =>
        routes.UserCode.IsRazor(tree, cancellationToken) || !routes.UserCode.Contains(tree, cancellationToken);

    private bool IsReportedOnDeclaration(IMethodSymbol target, Refusal refusal) =>
        refusal.Route == DeclarationRoutes.Inaccessible.Route
        && DeclarationRoutes.RefuseCallers(target.Definition(), routes.Compilation) is not null;

    /// <summary>Null where the source shows no reason.</summary>
    private Refusal? WhyNotIntercepted(IMethodSymbol target, SyntaxTree tree, CancellationToken cancellationToken)
    {
        if (!Recorders.Offers(target, Recorders.Invoke, routes.Compilation))
        {
            return routes.IsOwn(target)
                ? DeclarationRoutes.Inaccessible
                : new("it is protected, and this call is in another assembly");
        }

        if (IsUnseen(tree, cancellationToken))
        {
            return FromUnseenCode;
        }

        var text = tree.GetText(cancellationToken);
        var hasTwin = routes.Compilation.SyntaxTrees.Any(other =>
            other != tree && other.Length == tree.Length && other.GetText(cancellationToken).ContentEquals(text)
        );
        return hasTwin ? InTwinFile : null;
    }
}
