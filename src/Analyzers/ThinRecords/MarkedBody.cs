using AuditGen.Shared.Marks;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.ThinRecords;

/// <summary>A marked method, lambda or local function, with its body bound.</summary>
internal sealed record MarkedBody(
    IMethodSymbol Method,
    AttributeData Mark,
    SyntaxNode Declaration,
    IOperation Operation,
    SemanticModelAnalysisContext Context
)
{
    public SemanticModel Model => Context.SemanticModel;

    public AnalyzerConfigOptions Options => Context.Options.AnalyzerConfigOptionsProvider.GetOptions(Model.SyntaxTree);

    /// <summary>The name, or for a lambda its mark.</summary>
    public Location NameLocation =>
        Declaration is LambdaExpressionSyntax
            ? Mark.LocationOn(Method, Context.CancellationToken)
            : Method.Locations[0];

    public Location ResultTypeLocation =>
        Declaration switch
        {
            MethodDeclarationSyntax method => method.ReturnType.GetLocation(),
            LocalFunctionStatementSyntax function => function.ReturnType.GetLocation(),
            ParenthesizedLambdaExpressionSyntax { ReturnType: { } type } => type.GetLocation(),
            _ => NameLocation,
        };

    public static void RegisterAction(AnalysisContext context, Action<MarkedBody> action) =>
        context.RegisterSemanticModelAction(file =>
        {
            foreach (var marked in In(file))
            {
                action(marked);
            }
        });

    /// <summary>
    /// An operation and those below it, without the lambdas and local functions, whose returns are their own.
    /// </summary>
    public static IEnumerable<IOperation> OwnOperations(IOperation root)
    {
        var pending = new Stack<IOperation>([root]);
        while (pending.Count > 0)
        {
            var operation = pending.Pop();
            yield return operation;
            foreach (var child in operation.ChildOperations.Reverse())
            {
                if (child is not (IAnonymousFunctionOperation or ILocalFunctionOperation))
                {
                    pending.Push(child);
                }
            }
        }
    }

    /// <summary>The marked bodies of a file. One that does not spell the mark is neither walked nor bound.</summary>
    private static IEnumerable<MarkedBody> In(SemanticModelAnalysisContext context)
    {
        var (model, cancellationToken) = (context.SemanticModel, context.CancellationToken);
        return MarkSyntax
            .Of(model.Compilation, cancellationToken)
            .FunctionsIn(model.SyntaxTree, cancellationToken)
            .Where(declaration => context.FilterSpan?.IntersectsWith(declaration.FullSpan) != false)
            .Where(_ => !model.Compilation.IsTestProject(context.Options))
            .Select(declaration => Of(declaration, context))
            .OfType<MarkedBody>();
    }

    private static MarkedBody? Of(SyntaxNode declaration, SemanticModelAnalysisContext context)
    {
        var (model, cancellationToken) = (context.SemanticModel, context.CancellationToken);
        var method = model.FunctionAt(declaration, cancellationToken);
        if (method?.FindAuditAttribute(AuditAttributes.Event) is not { } mark)
        {
            return null;
        }

        // Half-typed code gets the compiler's errors, and no advice.
        var body = model.GetOperation(declaration, cancellationToken);
        var isWhole = body is not null && !body.Descendants().Any(part => part is IInvalidOperation);
        return isWhole ? new(method, mark, declaration, body!, context) : null;
    }
}
