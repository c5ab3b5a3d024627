using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Shared.Routes;

/// <summary>
/// Connects the <c>Map…</c> calls of minimal APIs with the functions that they are given as handlers.
/// </summary>
internal static class MapCalls
{
    /// <summary>Where ASP.NET Core's request delegate generator puts the interceptors of those calls.</summary>
    public const string GeneratorNamespace = "Microsoft.AspNetCore.Http.Generated";

    /// <summary>The class that those interceptors hand each endpoint to.</summary>
    public const string GeneratorServices = "RouteHandlerServices";

    public static readonly ImmutableHashSet<string> Names =
    [
        .. "Map MapGet MapPost MapPut MapDelete MapPatch MapMethods MapFallback".Split(' '),
    ];

    /// <summary>The framework's method that the call binds to; null for any other call.</summary>
    public static IMethodSymbol? MethodOf(InvocationExpressionSyntax call, SemanticModel model, CancellationToken token)
    {
        if (!Names.Contains(call.CalledName() ?? ""))
        {
            return null;
        }

        var method = (model.GetSymbolInfo(call, token).Symbol as IMethodSymbol)?.Definition();
        var isFrameworks =
            method?.ContainingType.Name is "EndpointRouteBuilderExtensions" or "FallbackEndpointRouteBuilderExtensions"
            && method.ContainingNamespace.Is("Microsoft.AspNetCore.Builder");
        return isFrameworks ? method : null;
    }

    /// <summary>
    /// The function that the argument stands for: written there, named there, or kept in a local variable.
    /// </summary>
    public static IMethodSymbol? FunctionIn(ExpressionSyntax argument, SemanticModel model, CancellationToken token)
    {
        var bound = model.GetSymbolInfo(argument.Unwrapped(), token);
        var symbol = bound.Symbol ?? (bound.CandidateSymbols is [var only] ? only : null);
        if (symbol is ILocalSymbol local && InitialValueOf(local, argument, token) is { } value)
        {
            return FunctionIn(value, model, token);
        }

        return symbol as IMethodSymbol;
    }

    /// <summary>
    /// The calls that get this lambda, method group or local function as their handler. Empty if it goes anywhere else
    /// as well.
    /// </summary>
    public static IReadOnlyList<InvocationExpressionSyntax> Receiving(
        SyntaxNode function,
        SemanticModel model,
        CancellationToken token
    )
    {
        if (function is LocalFunctionStatementSyntax)
        {
            return ReceivingAllUses(function, model, token);
        }

        return function.Parent switch
        {
            ParenthesizedExpressionSyntax or CastExpressionSyntax => Receiving(function.Parent, model, token),
            MemberAccessExpressionSyntax access when access.Name == function => Receiving(access, model, token),
            ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call }
                when MethodOf(call, model, token) is not null => [call],
            EqualsValueClauseSyntax { Parent: VariableDeclaratorSyntax variable } when IsLocal(variable) =>
                ReceivingAllUses(variable, model, token),
            _ => [],
        };
    }

    /// <summary>
    /// Whether the method's own type gives its name to something called <c>Map…</c>. Nothing is bound.
    /// </summary>
    public static bool SeemsMappedInOwnType(IMethodSymbol method) =>
        method
            .ContainingType.DeclaringSyntaxReferences.SelectMany(part => part.GetSyntax().DescendantNodes())
            .OfType<InvocationExpressionSyntax>()
            .Where(call => Names.Contains(call.CalledName() ?? ""))
            .SelectMany(call => call.ArgumentList.Arguments)
            .Any(argument => argument.Expression.Unwrapped().GetLastToken().ValueText == method.Name);

    /// <summary>Whether the request delegate generator intercepts the call, so that nothing else may.</summary>
    public static bool IsForRequestDelegateGenerator(IMethodSymbol map, ParseOptions options) =>
        map.Parameters.Any(parameter => parameter.Type.SpecialType == SpecialType.System_Delegate)
        && options.Features.TryGetValue("InterceptorsNamespaces", out var namespaces)
        && namespaces.Split(';').Any(name => name.Trim() == GeneratorNamespace);

    private static bool IsLocal(VariableDeclaratorSyntax variable) =>
        variable.Parent?.Parent is LocalDeclarationStatementSyntax;

    // Half-typed code can name a variable in or before its own initializer.
    private static ExpressionSyntax? InitialValueOf(ILocalSymbol local, SyntaxNode use, CancellationToken token) =>
        local.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(token) is VariableDeclaratorSyntax variable
        && variable.Span.End <= use.SpanStart
            ? variable.Initializer?.Value
            : null;

    private static List<InvocationExpressionSyntax> ReceivingAllUses(
        SyntaxNode declaration,
        SemanticModel model,
        CancellationToken token
    )
    {
        var symbol = model.GetDeclaredSymbol(declaration, token);
        var statement = declaration.FirstAncestorOrSelf<StatementSyntax>()!;
        var scope = statement.Ancestors().First(node => node is not (GlobalStatementSyntax or SwitchSectionSyntax));
        var uses = scope
            .DescendantNodes()
            .OfType<SimpleNameSyntax>()
            .Where(name => name.Identifier.ValueText == symbol?.Name && !name.IsOnlyNamed())
            .Where(name => MayMean(model.GetSymbolInfo(name, token), symbol));
        List<InvocationExpressionSyntax> calls = [];
        foreach (var use in uses)
        {
            var isTooEarly = symbol is ILocalSymbol && use.SpanStart < declaration.Span.End;
            if (isTooEarly || Receiving(use, model, token) is not { Count: > 0 } receiving)
            {
                return [];
            }

            calls.AddRange(receiving);
        }

        return calls;
    }

    private static bool MayMean(SymbolInfo bound, ISymbol? symbol) =>
        bound
            .CandidateSymbols.Append(bound.Symbol)
            .Any(candidate => SymbolEqualityComparer.Default.Equals(candidate?.OriginalDefinition, symbol));
}
