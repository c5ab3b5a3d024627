using AuditGen.Analyzers.SecretsInLogs.Sources;
using AuditGen.Analyzers.SecretsInLogs.Values;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Flow;

// Running a method's body, and the lambdas and local functions in it.
internal sealed partial class Interpreter
{
    /// <summary>How deep lambdas and local functions may be nested in, or call, each other.</summary>
    public const int MaxFrames = 16;

    /// <summary>After this many operations of one body, its lambdas and local functions are not read again for each call.</summary>
    public const int MaxSteps = 200_000;

    private readonly HashSet<ControlFlowGraph> _running = [];
    private readonly HashSet<ControlFlowGraph> _visited = [];
    private ControlFlowGraph? _graph;
    private int _steps;

    public IEnumerable<Leak> FindLeaks(ControlFlowGraph body)
    {
        Run(null, body, 0);
        return _leaks.Values;
    }

    public Summary Summarize(ISymbol member, ControlFlowGraph body, ulong inputs)
    {
        State =
            (inputs & Summaries.Bit(Input.Receiver)) == 0
                ? State
                : State.With(FlowState.This, Value.Of([new Taint(null, new Input(0, Input.Receiver))]));
        return Run(member, body, inputs)!;
    }

    private static ImmutableArray<IParameterSymbol> ParametersOf(ISymbol? member) =>
        (member as IMethodSymbol)?.Parameters ?? [];

    private static Call CallTo(
        IMethodSymbol method,
        IOperation operation,
        Operand? receiver,
        IEnumerable<Operand> arguments
    ) =>
        new(
            operation,
            method,
            receiver,
            [.. arguments.Zip(method.Parameters, (argument, parameter) => argument with { Parameter = parameter })]
        );

    /// <summary>Runs a function from the present state, which is left as it was.</summary>
    private Summary? Run(ISymbol? member, ControlFlowGraph body, ulong inputs)
    {
        var frame = _running.Count;
        if (frame > MaxFrames || (_steps > MaxSteps && _visited.Contains(body)) || !_running.Add(body))
        {
            return null;
        }

        _visited.Add(body);
        var outer = (State, _graph, _inputLeaks);
        (_graph, _inputLeaks) = (body, []);
        var entry = ParametersOf(member)
            .Where(parameter =>
                (inputs & Summaries.Bit(parameter.Ordinal)) != 0 || knowledge.Symbols.Of(parameter) >= Standing.Token
            )
            .Aggregate(State, (state, parameter) =>
                state.With(parameter, Value.Of([new Taint(null, new Input(frame, parameter.Ordinal))]))
            );
        var walk = new GraphWalk(body, this, cancellationToken);
        var exit = walk.Run(entry);
        foreach (var function in body.LocalFunctions)
        {
            State = exit;
            if (
                body.GetLocalFunctionControlFlowGraph(function, cancellationToken) is var uncalled
                && !_visited.Contains(uncalled)
            )
            {
                Run(function, uncalled, 0);
            }
        }

        var logged = _inputLeaks.Distinct().ToLookup(leak => leak.Taint.Input!.Frame == frame);
        (State, _graph, _inputLeaks) = outer;
        _inputLeaks.AddRange(logged[false]);
        _running.Remove(body);
        return new Summary(member!, frame, walk.Returned, exit, [.. logged[true]]);
    }

    private Value Lambda(IFlowAnonymousFunctionOperation lambda)
    {
        var body = _graph!.GetAnonymousFunctionControlFlowGraph(lambda, cancellationToken);
        var whenMade = Run(lambda.Symbol, body, ulong.MaxValue);
        Value Call(IReadOnlyList<Operand> arguments, bool isDirect) =>
            ApplyNested(
                isDirect ? Run(lambda.Symbol, body, ulong.MaxValue) : whenMade,
                CallTo(lambda.Symbol, lambda, null, arguments),
                isDirect
            );

        // Whoever is given the lambda may run it.
        Call([], isDirect: false);
        return Value.Unknown with { Function = Call };
    }

    private Value MethodGroup(IMethodReferenceOperation group)
    {
        var (method, scope) = (group.Method, _graph!);
        var receiver = group.Instance is null ? null : OperandOf(group.Instance);
        return Value.Unknown with
        {
            Function = (arguments, _) =>
                method.MethodKind switch
                {
                    MethodKind.LocalFunction => CallLocalFunction(scope, CallTo(method, group, null, arguments)),
                    MethodKind.DelegateInvoke => Value.Unknown,
                    _ when receiver is not null && method.IsExtensionMethod => Invoke(
                        CallTo(method, group, null, arguments.Prepend(receiver))
                    ),
                    _ => Invoke(CallTo(method, group, receiver, arguments)),
                },
        };
    }

    private Value CallLocalFunction(ControlFlowGraph scope, Call call)
    {
        var function = call.Method.OriginalDefinition;
        for (var owner = scope; owner is not null; owner = owner.Parent)
        {
            if (owner.LocalFunctions.Contains(function, SymbolEqualityComparer.Default))
            {
                return ApplyNested(
                    Run(function, owner.GetLocalFunctionControlFlowGraph(function, cancellationToken), ulong.MaxValue),
                    call,
                    isDirect: true
                );
            }
        }

        return Value.Unknown;
    }

    /// <summary>Applies the summary of a function that shares this method's variables. One that a library calls may or may not have run.</summary>
    private Value ApplyNested(Summary? summary, Call call, bool isDirect)
    {
        if (summary is null)
        {
            return Value.Unknown;
        }

        var after = summary
            .Exit.Entries.Where(entry => entry.Value.Taints.Any(taint => taint.Input?.Frame == summary.Frame))
            .Aggregate(summary.Exit, (state, entry) => state.With(entry.Key, Substitute(entry.Value, summary, call)));
        after = ParametersOf(summary.Method).Aggregate(after, (state, parameter) => state.Without(parameter));
        State = isDirect
            ? after
            : after.Entries.Aggregate(State, (state, entry) =>
                state.With(entry.Key, state[entry.Key].Plus(entry.Value.Taints))
            );
        return Apply(summary, call, isDirect);
    }
}
