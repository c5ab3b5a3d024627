using System.Collections.Concurrent;
using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared.Marks;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Calls;

/// <summary>Finds the mark, exemption or declared event that answers for a function.</summary>
internal sealed class Covers(
    CallGraph graph,
    Func<SyntaxTree, SemanticModel> models,
    Func<SyntaxNode, CancellationToken, FunctionEvidence> evidence
)
{
    private const int MaxWrappers = 2;

    private readonly ConcurrentDictionary<SyntaxNode, Coverage> _own = new();
    private readonly ConcurrentDictionary<SyntaxNode, ImmutableArray<SyntaxNode?>> _callers = new();

    /// <summary>What the function does about its own record.</summary>
    public Coverage Own(SyntaxNode function, CancellationToken cancellationToken) => _own.GetOrAdd(function, _ =>
        {
            var method = FunctionSyntax.Symbol(function, models(function.SyntaxTree), cancellationToken);
            if ((method?.FindAuditAttribute(AuditAttributes.Event) ?? Raised(function, cancellationToken)) is { } mark)
            {
                return new(CoverageStatus.Audited, mark.Text());
            }

            return method is not null && CallTargets.Exemption(method) is { } exemption
                ? new(CoverageStatus.Exempt, exemption.Text())
                : Coverage.Missing;
        });

    /// <summary>
    /// Whether a mark or an exemption on the member itself covers it, which shows without binding its body.
    /// </summary>
    public bool IsByAttribute(SyntaxNode function, CancellationToken cancellationToken)
    {
        if (function is not MemberDeclarationSyntax { AttributeLists.Count: > 0 })
        {
            return false;
        }

        var method = FunctionSyntax.Symbol(function, models(function.SyntaxTree), cancellationToken);
        return method is not null && (method.IsMarked() || CallTargets.Exemption(method) is not null);
    }

    /// <summary>
    /// The covered or about to be marked functions that every call of this private method comes through. None, if one
    /// call does not.
    /// </summary>
    public IReadOnlyList<SyntaxNode> CoveringCallers(
        SyntaxNode helper,
        ISet<SyntaxNode> marked,
        CancellationToken cancellationToken
    )
    {
        var covering = new List<SyntaxNode>();
        var seen = new HashSet<SyntaxNode> { helper };
        var pending = new Stack<SyntaxNode>([helper]);
        while (pending.Count > 0)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var direct = _callers.GetOrAdd(pending.Pop(), function => [.. graph.Callers(function, cancellationToken)]);
            if (direct.IsEmpty || direct.Contains(null))
            {
                return [];
            }

            foreach (var caller in direct.OfType<SyntaxNode>().Where(seen.Add))
            {
                if (!marked.Contains(caller) && Own(caller, cancellationToken).Status == CoverageStatus.Missing)
                {
                    pending.Push(caller);
                }
                else
                {
                    covering.Add(caller);
                }
            }
        }

        return covering;
    }

    // A top-level statement is covered by an event that a later one raises.
    private AttributeData? Raised(SyntaxNode function, CancellationToken cancellationToken)
    {
        var following = function is GlobalStatementSyntax { Parent: CompilationUnitSyntax unit }
            ? unit
                .Members.OfType<GlobalStatementSyntax>()
                .SkipWhile(statement => statement != function)
                .Skip(1)
                .Where(FunctionSyntax.IsFunction)
            : [];
        return following
            .Prepend(function)
            .Select(part => Raised(part, MaxWrappers, cancellationToken))
            .FirstOrDefault(mark => mark is not null);
    }

    private AttributeData? Raised(SyntaxNode function, int wrappers, CancellationToken cancellationToken) =>
        graph
            .Callees(function, cancellationToken)
            .Select(callee => RaisedBy(callee, wrappers, cancellationToken))
            .FirstOrDefault(mark => mark is not null);

    private AttributeData? RaisedBy(Callee callee, int wrappers, CancellationToken cancellationToken)
    {
        if (callee.Method.IsDeclaredEvent())
        {
            return callee.Method.FindAuditAttribute(AuditAttributes.Event);
        }

        return wrappers > 0 && IsWrapper(callee, cancellationToken)
            ? Raised(callee.Function!, wrappers - 1, cancellationToken)
            : null;
    }

    private bool IsWrapper(Callee callee, CancellationToken cancellationToken)
    {
        if (callee is not { Function: { } function, Message: null })
        {
            return false;
        }

        // A method that makes a change of its own raises its event for that one.
        var onlyForwards = FunctionSyntax.SoleExpression(function) is InvocationExpressionSyntax;
        return (callee.IsPrivate || onlyForwards) && evidence(function, cancellationToken).InBody.Count == 0;
    }
}
