using AuditGen.Analyzers.SecretsInLogs.Flow.Calls;
using AuditGen.Analyzers.SecretsInLogs.Values;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Flow;

/// <summary>Runs a method's body, and the lambdas and local functions in it.</summary>
internal sealed class FunctionRunner(Interpreter run)
{
    /// <summary>How deep lambdas and local functions may be nested in, or call, each other.</summary>
    public const int MaxFrames = 16;

    /// <summary>
    /// After this many operations of one body, its lambdas and local functions are not read again for each call.
    /// </summary>
    public const int MaxSteps = 200_000;

    private readonly HashSet<ControlFlowGraph> _running = [];
    private readonly HashSet<ControlFlowGraph> _visited = [];
    private ControlFlowGraph? _graph;

    public IEnumerable<Leak> FindLeaks(ControlFlowGraph body)
    {
        Run(null, body, InputSet.None);
        return run.Leaks.Secrets;
    }

    public Summary Summarize(SummaryKey key, ControlFlowGraph body)
    {
        if (key.Inputs.Contains(Input.Receiver))
        {
            run.State = run.State.With(FlowState.This, Value.Of(new Input(0, Input.Receiver)));
        }

        run.Switches.Set((key.Member as IMethodSymbol)?.Parameters ?? [], key.Switches);
        return Run(key.Member, body, key.Inputs)! with { Sanitized = run.Leaks.Sanitized };
    }

    public Value Lambda(IFlowAnonymousFunctionOperation lambda)
    {
        var body = _graph!.GetAnonymousFunctionControlFlowGraph(lambda, run.CancellationToken);
        var whenMade = Run(lambda.Symbol, body, InputSet.None);

        // Whoever is given the lambda may run it.
        Invoke([], isDirect: false);
        return Value.Unknown with { Function = Invoke };

        Value Invoke(IReadOnlyList<Operand> arguments, bool isDirect)
        {
            var call = Call.To(lambda.Symbol, lambda, null, arguments);
            var inputs = InputsOf(call);
            var isReadAgain = isDirect || inputs != InputSet.None;
            return Apply(isReadAgain ? Run(lambda.Symbol, body, inputs) : whenMade, call, isDirect);
        }
    }

    public Value MethodGroup(IMethodReferenceOperation group)
    {
        var (method, scope) = (group.Method, _graph);
        var receiver = group.Instance is null ? null : run.Expressions.OperandOf(group.Instance);
        return Value.Unknown with { Function = Invoke };

        Value Invoke(IReadOnlyList<Operand> arguments, bool isDirect)
        {
            var call =
                receiver is not null && method.IsExtensionMethod
                    ? Call.To(method, group, null, arguments.Prepend(receiver))
                    : Call.To(method, group, receiver, arguments);
            return method.MethodKind switch
            {
                MethodKind.LocalFunction => CallLocalFunction(call with { Receiver = null }, scope),
                MethodKind.DelegateInvoke => Value.Unknown,
                _ => run.Calls.Invoke(call),
            };
        }
    }

    public Value CallLocalFunction(Call call, ControlFlowGraph? scope = null)
    {
        var function = call.Method.OriginalDefinition;
        for (var owner = scope ?? _graph; owner is not null; owner = owner.Parent)
        {
            if (owner.LocalFunctions.Contains(function, SymbolEqualityComparer.Default))
            {
                var body = owner.GetLocalFunctionControlFlowGraph(function, run.CancellationToken);
                return Apply(Run(function, body, InputsOf(call)), call, isDirect: true);
            }
        }

        return Value.Unknown;
    }

    /// <summary>An input is followed into every callee, so there are none until a secret is passed.</summary>
    private InputSet InputsOf(Call call) =>
        call.Arguments.Any(argument => Substitution.Passed(run, argument).IsTainted) ? InputSet.All : InputSet.None;

    /// <summary>Runs a function from the present state, which is left as it was.</summary>
    private Summary? Run(ISymbol? member, ControlFlowGraph body, InputSet inputs)
    {
        var frame = _running.Count;
        var isExhausted = run.Expressions.Steps > MaxSteps && _visited.Contains(body);
        if (frame > MaxFrames || isExhausted || !_running.Add(body))
        {
            return null;
        }

        _visited.Add(body);
        var outer = (run.State, _graph, run.Leaks.Inputs);
        (_graph, run.Leaks.Inputs) = (body, []);

        var walk = new GraphWalk(body, run);
        var exit = walk.Run(EntryOf(member, frame, inputs));
        RunUncalledFunctions(body, exit);

        var byOwnership = run.Leaks.Inputs.Distinct().ToLookup(leak => leak.Taint.Input!.Frame == frame);
        (run.State, _graph, run.Leaks.Inputs) = outer;
        run.Leaks.Inputs.AddRange(byOwnership[false]);
        _running.Remove(body);
        return new Summary(member!, frame, walk.Returned, exit, [.. byOwnership[true]]);
    }

    private FlowState EntryOf(ISymbol? member, int frame, InputSet inputs)
    {
        var entry = run.State;
        foreach (var parameter in (member as IMethodSymbol)?.Parameters ?? [])
        {
            if (inputs.Contains(parameter.Ordinal) || run.Knowledge.Symbols.IsSecret(parameter))
            {
                entry = entry.With(parameter, Value.Of(new Input(frame, parameter.Ordinal)));
            }
        }

        return entry;
    }

    private void RunUncalledFunctions(ControlFlowGraph body, FlowState exit)
    {
        foreach (var function in body.LocalFunctions)
        {
            var graph = body.GetLocalFunctionControlFlowGraph(function, run.CancellationToken);
            if (!_visited.Contains(graph))
            {
                run.State = exit;
                Run(function, graph, InputSet.None);
            }
        }
    }

    /// <summary>
    /// Applies the summary of a function that shares this method's variables. One that a library calls may or may not
    /// have run.
    /// </summary>
    private Value Apply(Summary? summary, Call call, bool isDirect)
    {
        if (summary is null)
        {
            return Value.Unknown;
        }

        var substitution = new Substitution(run, summary, call);
        var after = summary.Exit;
        foreach (var entry in summary.Exit.Entries.Where(entry => entry.Value.Taints.Any(summary.IsOwnInput)))
        {
            after = after.With(entry.Key, substitution.Of(entry.Value));
        }

        after = summary.Parameters.Aggregate(after, (state, parameter) => state.Forget(parameter));
        run.State = isDirect ? after : run.State.PlusTaintsOf(after);
        return run.Summaries.Apply(summary, call, isDirect);
    }
}
