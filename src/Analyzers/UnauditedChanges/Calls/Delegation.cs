using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Calls;

/// <summary>
/// Decides whether a method that is only named for a change leaves it to another, which is then covered or reported in
/// its place.
/// </summary>
internal sealed class Delegation(
    CallGraph graph,
    CallTargets targets,
    Func<SyntaxNode, CancellationToken, FunctionEvidence> evidence
)
{
    private const int MaxDepth = 5;
    private const int MaxFunctions = 100;

    public bool Delegates(SyntaxNode function, ChangeKind kind, CancellationToken cancellationToken) =>
        Reach(function, cancellationToken)
            .Any(step => AnswersFor(function, kind, step.Caller, step.Callee, cancellationToken));

    // An account is deleted by locking it, and created with its password, so any change may be the one that such a name
    // means.
    private static bool Fulfils(Evidence? change, ChangeKind promise) =>
        change is not null && (change.Kind == promise || !promise.IsRoleOrPassword());

    private static bool IsForwarder(SyntaxNode function) =>
        FunctionSyntax.SoleExpression(function) is InvocationExpressionSyntax or AwaitExpressionSyntax;

    private static bool IsNamedForTopic(IMethodSymbol method, ChangeKind kind)
    {
        var topic = kind.IsRoleOrPassword() ? Stems.Access : Stems.Accounts;
        return topic.AreIn(method.Name + method.ContainingType.Name) && !MethodNames.IsReader(method.Name);
    }

    private bool AnswersFor(
        SyntaxNode function,
        ChangeKind kind,
        SyntaxNode caller,
        Callee callee,
        CancellationToken cancellationToken
    )
    {
        if (CallTargets.HasMark(callee.Method))
        {
            return true;
        }

        if (callee.Function is not { } declaration)
        {
            // If the caller does nothing else, the change can only be in the other project.
            var isOnlyCall = caller == function && IsForwarder(function);
            var mayMakeIt = isOnlyCall || callee.Message is not null || IsNamedForTopic(callee.Method, kind);
            return mayMakeIt && !targets.IsOwn(callee.Method);
        }

        var found = evidence(declaration, cancellationToken);
        if (found.InBody.Any(change => Fulfils(change, kind)))
        {
            return true;
        }

        // Two methods that call each other cannot each leave the report to the other.
        return Fulfils(found.InName, kind)
            && !Reach(declaration, cancellationToken).Any(step => step.Callee.Function == function);
    }

    /// <summary>The calls that the function leads to, nearest first.</summary>
    private IEnumerable<(SyntaxNode Caller, Callee Callee)> Reach(
        SyntaxNode function,
        CancellationToken cancellationToken
    )
    {
        var seen = new HashSet<SyntaxNode> { function };
        var pending = new Queue<(SyntaxNode Function, int Depth)>([(function, 1)]);
        while (pending.Count > 0)
        {
            var (caller, depth) = pending.Dequeue();
            foreach (
                var callee in graph.Callees(caller, cancellationToken).Where(callee => callee.Function != function)
            )
            {
                yield return (caller, callee);
                var isWithinBounds = depth < MaxDepth && seen.Count < MaxFunctions;
                if (isWithinBounds && callee.Function is { } next && seen.Add(next))
                {
                    pending.Enqueue((next, depth + 1));
                }
            }
        }
    }
}
