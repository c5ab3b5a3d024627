using System.Collections.Concurrent;
using AuditGen.Shared;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Calls;

/// <summary>A method that a function can run.</summary>
/// <param name="Call">The call that leads to it.</param>
/// <param name="Method">The method.</param>
/// <param name="Function">Its declaration, if that is in this project.</param>
/// <param name="Message">
/// The name of the message that it handles, where the function sends one rather than calls it.
/// </param>
internal sealed record Callee(
    InvocationExpressionSyntax Call,
    IMethodSymbol Method,
    SyntaxNode? Function,
    string? Message = null
)
{
    public bool IsPrivate => Method.DeclaredAccessibility == Accessibility.Private;
}

/// <summary>Who calls whom, worked out only for the few functions that are asked about.</summary>
internal sealed class CallGraph(CallTargets targets, Func<SyntaxTree, SemanticModel> models)
{
    private const int MaxPrivateCallees = 20;

    private readonly ConcurrentDictionary<SyntaxNode, ImmutableArray<Callee>> _callees = new();
    private readonly ConcurrentDictionary<SyntaxNode, ILookup<string, SimpleNameSyntax>> _names = new();

    public ImmutableArray<Callee> Callees(SyntaxNode function, CancellationToken cancellationToken) =>
        _callees.GetOrAdd(function, _ =>
            [.. FunctionSyntax.Invocations(function).SelectMany(call => Callees(call, cancellationToken))]
        );

    /// <summary>
    /// The nearest private methods that the function runs, each with the call of its own that leads there.
    /// </summary>
    public IEnumerable<(InvocationExpressionSyntax Call, SyntaxNode Callee)> PrivateCallees(
        SyntaxNode function,
        CancellationToken cancellationToken
    )
    {
        var seen = new HashSet<SyntaxNode> { function };
        var pending = new Queue<(InvocationExpressionSyntax? Call, SyntaxNode Function)>([(null, function)]);
        while (pending.Count > 0 && seen.Count <= MaxPrivateCallees)
        {
            var (first, caller) = pending.Dequeue();
            foreach (var callee in Callees(caller, cancellationToken).Where(IsPrivateMethod))
            {
                if (seen.Add(callee.Function!))
                {
                    yield return (first ?? callee.Call, callee.Function!);
                    pending.Enqueue((first ?? callee.Call, callee.Function!));
                }
            }
        }

        static bool IsPrivateMethod(Callee callee) =>
            callee is { IsPrivate: true, Method.MethodKind: MethodKind.Ordinary, Function: not null };
    }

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
        var called = call.Arguments()
            .Where(argument => argument is IdentifierNameSyntax or MemberAccessExpressionSyntax)
            .Prepend(call)
            .Select(use => model.BestSymbol(use, cancellationToken))
            .OfType<IMethodSymbol>()
            .SelectMany(method => targets.Of(method))
            .Select(target => new Callee(call, target, Declaration(target, cancellationToken)));
        return called.Concat(Handlers(call, cancellationToken));
    }

    private IEnumerable<Callee> Handlers(InvocationExpressionSyntax call, CancellationToken cancellationToken)
    {
        if (!ApiNames.Dispatchers.Start(call.Name()) || call.Arguments().FirstOrDefault() is not { } sent)
        {
            return [];
        }

        return models(call.SyntaxTree).GetTypeInfo(sent, cancellationToken).Type is { } message
            ? targets
                .HandlersOf(message)
                .Select(handler => new Callee(call, handler, Declaration(handler, cancellationToken), message.Name))
            : [];
    }

    private SyntaxNode? Declaration(IMethodSymbol method, CancellationToken cancellationToken) =>
        targets.IsOwn(method) && targets.IsChecked(method) ? method.BodyDeclaration(cancellationToken) : null;
}
