using AuditGen.Shared;
using AuditGen.Shared.Routes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.Routes;

/// <summary>Confirms that generated code, which calls a marked method by its name, calls exactly that method.</summary>
internal sealed class RecorderCheck(RouteContext routes)
{
    private static readonly Refusal Omitted = new("it is conditional, and the compiler leaves out the generated call");

    private readonly Lazy<ILookup<string, IMethodSymbol>> _byRecorder = new(() =>
        routes.Marked.Where(routes.IsOwn).ToLookup(Recorders.NameOf)
    );

    public void Check(IOperation block, Site site)
    {
        // A bridge into the method's own type has the recorder's name.
        var recorder = site.Owner.Name == Recorders.Invoke ? site.Owner.ContainingType.Name : site.Owner.Name;
        var isInterceptor = site.Owner.ContainingType?.Name.EndsWith(Recorders.Interceptors, StringComparison.Ordinal);
        if (block is not IBlockOperation || isInterceptor == true)
        {
            return;
        }

        foreach (var method in _byRecorder.Value[recorder])
        {
            if (RefusalOf(method, recorder, block) is { } refusal)
            {
                routes.RefuseAtEnd(method, refusal, method.Locations[0]);
            }
        }
    }

    private static Refusal? RefusalOf(IMethodSymbol method, string recorder, IOperation block)
    {
        var called = block.Descendants().OfType<IInvocationOperation>().Select(call => call.TargetMethod).ToList();
        if (called.Exists(target => target.Name == recorder || IsAccessor(target)))
        {
            return null;
        }

        var namesakes = called.FindAll(target => target.Name == method.Name);
        var other = namesakes.Find(target => !SymbolEqualityComparer.Default.Equals(target.Definition(), method));
        if (namesakes.Count == 0 || other is not null)
        {
            var instead = other?.ToDisplayString(SymbolDisplayFormat.CSharpShortErrorMessageFormat) ?? "nothing";
            return new($"the generated call of it would bind to '{instead}'");
        }

        return method.IsConditional && !DefinesCondition(block.Syntax.SyntaxTree, method) ? Omitted : null;
    }

    private static bool IsAccessor(IMethodSymbol method) =>
        method.IsExtern && method.ContainingNamespace.Is(Recorders.Namespace);

    private static bool DefinesCondition(SyntaxTree tree, IMethodSymbol method)
    {
        var defined = tree.GetRoot()
            .GetLeadingTrivia()
            .Select(trivia => trivia.GetStructure())
            .OfType<DefineDirectiveTriviaSyntax>()
            .Select(directive => directive.Name.ValueText);
        return defined.Intersect(method.Conditions()).Any();
    }
}
