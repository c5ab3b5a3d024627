using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers;

/// <summary>A method, accessor, lambda or local function, with what it takes to report on it.</summary>
internal readonly record struct FunctionContext(
    IMethodSymbol Function,
    Action<Diagnostic> Report,
    CancellationToken CancellationToken
);

internal static class Functions
{
    /// <summary>
    /// Calls the action once for each function. Lambdas and local functions are not among the symbols that a symbol
    /// action gets.
    /// </summary>
    public static void RegisterFunctionAction(
        this CompilationStartAnalysisContext context,
        Action<FunctionContext> action
    )
    {
        context.RegisterSymbolAction(
            symbol =>
            {
                if (symbol.Symbol is IMethodSymbol { PartialDefinitionPart: null } method)
                {
                    action(new(method, symbol.ReportDiagnostic, symbol.CancellationToken));
                }
            },
            SymbolKind.Method
        );
        context.RegisterOperationAction(
            operation =>
            {
                var function = (operation.Operation as IAnonymousFunctionOperation)?.Symbol
                    ?? ((ILocalFunctionOperation)operation.Operation).Symbol;
                action(new(function, operation.ReportDiagnostic, operation.CancellationToken));
            },
            OperationKind.AnonymousFunction,
            OperationKind.LocalFunction
        );
    }

    /// <summary>Where the attribute is written; the symbol's own place if it is not in source.</summary>
    public static Location LocationOn(
        this AttributeData attribute,
        ISymbol symbol,
        CancellationToken cancellationToken
    ) =>
        attribute.ApplicationSyntaxReference?.GetSyntax(cancellationToken).GetLocation()
        ?? symbol.Locations.FirstOrDefault()
        ?? Location.None;

    /// <summary>Such as <c>Users.Grant</c>.</summary>
    public static string ShortName(this IMethodSymbol function) =>
        function.MethodKind switch
        {
            MethodKind.AnonymousFunction => "lambda",
            MethodKind.LocalFunction => function.Name,
            _ =>
                $"{function.ContainingType.Name}.{(function.AssociatedSymbol ?? function.ExplicitInterfaceImplementations.FirstOrDefault() ?? function).Name}".TrimStart(
                    '.'
                ),
        };
}
