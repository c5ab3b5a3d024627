using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Calls;

/// <summary>Decides whether a method that is only named for a change leaves it to another, which is then covered or reported in its place.</summary>
internal sealed class Delegation(
    CallGraph graph,
    CallTargets targets,
    Func<SyntaxNode, CancellationToken, FileEvidence> evidence
)
{
    private const int MaxDepth = 5;
    private const int MaxFunctions = 100;

    public bool Delegates(SyntaxNode function, ChangeKind kind, CancellationToken cancellationToken) =>
        Reach(function, cancellationToken)
            .Any(step => AnswersFor(function, kind, step.Caller, step.Callee, cancellationToken));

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
            // The body is in another project. If the caller does nothing else, the change can only be in there.
            return !targets.IsOwn(callee.Method)
                && (
                    callee.Message is not null
                    || Stems.Access.AreIn(callee.Method.Name + callee.Method.ContainingType.Name)
                        && !MethodNames.IsReader(callee.Method.Name)
                    || (caller == function && IsForwarder(function))
                );
        }

        var found = evidence(declaration, cancellationToken);
        return found.InBodyOf(declaration).Any(change => change.Kind == kind)
            // Two methods that call each other cannot each leave the report to the other.
            || (
                found.InNameOf(declaration)?.Kind == kind
                && !Reach(declaration, cancellationToken).Any(step => step.Callee.Function == function)
            );
    }

    private static bool IsForwarder(SyntaxNode function) =>
        FunctionSyntax.SoleExpression(function) is InvocationExpressionSyntax or AwaitExpressionSyntax;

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
                if (callee.Function is { } next && depth < MaxDepth && seen.Count < MaxFunctions && seen.Add(next))
                {
                    pending.Enqueue((next, depth + 1));
                }
            }
        }
    }
}
