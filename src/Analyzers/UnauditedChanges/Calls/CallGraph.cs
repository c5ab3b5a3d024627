using System.Collections.Concurrent;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Calls;

/// <summary>A method that a function can run.</summary>
/// <param name="Method">The method.</param>
/// <param name="Function">Its declaration, if that is in this project.</param>
/// <param name="Message">The name of the message that it handles, where the function sends one rather than calls it.</param>
internal sealed record Callee(IMethodSymbol Method, SyntaxNode? Function, string? Message = null);

/// <summary>Who calls whom, worked out only for the few functions that are asked about.</summary>
internal sealed class CallGraph(CallTargets targets, Func<SyntaxTree, SemanticModel> models)
{
    private readonly ConcurrentDictionary<SyntaxNode, ImmutableArray<Callee>> _callees = new();
    private readonly ConcurrentDictionary<SyntaxNode, ILookup<string, SimpleNameSyntax>> _names = new();

    public ImmutableArray<Callee> Callees(SyntaxNode function, CancellationToken cancellationToken) =>
        _callees.GetOrAdd(function, _ =>
            [.. FunctionSyntax.Invocations(function).SelectMany(call => Callees(call, cancellationToken))]
        );

    /// <summary>
    /// The functions that use a private method or a local function, with null for a use that no function answers for.
    /// Anything else can be called from anywhere, so it has one such use.
    /// </summary>
    public IEnumerable<SyntaxNode?> Callers(SyntaxNode function, CancellationToken cancellationToken)
    {
        var method = FunctionSyntax.Symbol(function, models(function.SyntaxTree), cancellationToken);
        IEnumerable<SyntaxNode>? scopes = method switch
        {
            { MethodKind: MethodKind.LocalFunction } =>
            [
                function.Parent is GlobalStatementSyntax global ? global.Parent! : function.Parent!,
            ],
            { MethodKind: MethodKind.Ordinary, DeclaredAccessibility: Accessibility.Private } =>
                method.ContainingType.DeclaringSyntaxReferences.Select(part => part.GetSyntax(cancellationToken)),
            _ => null,
        };
        if (scopes is null)
        {
            return [null];
        }

        return scopes
            .SelectMany(scope =>
                _names.GetOrAdd(scope, _ =>
                    scope.DescendantNodes().OfType<SimpleNameSyntax>().ToLookup(name => name.Identifier.ValueText)
                )[method!.Name]
            )
            .Where(name => !name.IsInNameOf() && Means(name, method!, cancellationToken))
            .Select(name =>
                name.Parent is MemberAccessExpressionSyntax access && access.Name == name
                    ? access
                    : (ExpressionSyntax)name
            )
            .Select(use => FunctionSyntax.IsHandlerPosition(use) ? null : FunctionSyntax.Enclosing(use));
    }

    private bool Means(SimpleNameSyntax name, IMethodSymbol method, CancellationToken cancellationToken)
    {
        var info = models(name.SyntaxTree).GetSymbolInfo(name, cancellationToken);
        return info
            .CandidateSymbols.Append(info.Symbol)
            .OfType<IMethodSymbol>()
            .Any(candidate =>
                SymbolEqualityComparer.Default.Equals(
                    (candidate.ReducedFrom ?? candidate).OriginalDefinition,
                    method.PartialDefinitionPart ?? method
                )
            );
    }

    private IEnumerable<Callee> Callees(InvocationExpressionSyntax call, CancellationToken cancellationToken)
    {
        var model = models(call.SyntaxTree);
        var arguments = call.ArgumentList.Arguments.Select(argument => argument.Expression);
        var called = arguments
            .Where(argument => argument is IdentifierNameSyntax or MemberAccessExpressionSyntax)
            .Prepend(call)
            .Select(use => model.BestSymbol(use, cancellationToken))
            .OfType<IMethodSymbol>()
            .SelectMany(method => targets.Of(method))
            .Select(target => new Callee(target, Declaration(target, cancellationToken)));
        if (
            !ApiNames.Dispatchers.Start(call.Name())
            || arguments.FirstOrDefault() is not { } first
            || model.GetTypeInfo(first, cancellationToken).Type is not { } message
        )
        {
            return called;
        }

        return called.Concat(
            targets
                .HandlersOf(message)
                .Select(handler => new Callee(handler, Declaration(handler, cancellationToken), message.Name))
        );
    }

    private SyntaxNode? Declaration(IMethodSymbol method, CancellationToken cancellationToken) =>
        targets.IsOwn(method) && targets.IsChecked(method)
            ? (method.PartialImplementationPart ?? method)
                .DeclaringSyntaxReferences.Select(part => part.GetSyntax(cancellationToken))
                .FirstOrDefault()
            : null;
}
