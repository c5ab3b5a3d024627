using AuditGen.Analyzers.SecretsInLogs.Values;
using Microsoft.CodeAnalysis.FlowAnalysis;

namespace AuditGen.Analyzers.SecretsInLogs.Flow;

/// <summary>Carries states along the edges of one control-flow graph until none changes.</summary>
internal sealed class GraphWalk(ControlFlowGraph graph, Interpreter interpreter, CancellationToken cancellationToken)
{
    private readonly FlowState?[] _entries = new FlowState?[graph.Blocks.Length];
    private readonly SortedSet<int> _pending = [];
    private FlowState _escaping = FlowState.Empty;

    public Value Returned { get; private set; } = Value.Harmless;

    /// <summary>Returns the state on leaving, with the exceptions that may leave too.</summary>
    public FlowState Run(FlowState entry)
    {
        Enter(0, entry);
        while (_pending.Count > 0)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var block = graph.Blocks[_pending.Min];
            _pending.Remove(block.Ordinal);
            Visit(block);
        }

        return _escaping.Thrown.Aggregate(_entries[_entries.Length - 1] ?? entry, (exit, thrown) =>
            exit.With(thrown.Type, thrown.Value)
        );
    }

    /// <summary>The catch and finally regions that an exception in the block may reach. The graph has no edges to them.</summary>
    private static List<ControlFlowRegion> HandlersOf(BasicBlock block)
    {
        var handlers = new List<ControlFlowRegion>();

        // A lambda's regions lie inside those of its method, whose handlers are in another graph.
        for (
            var region = block.EnclosingRegion;
            region is { Kind: not ControlFlowRegionKind.Root };
            region = region.EnclosingRegion
        )
        {
            if (region.Kind == ControlFlowRegionKind.Try)
            {
                handlers.AddRange(region.EnclosingRegion!.NestedRegions.Skip(1));
            }
        }

        return handlers;
    }

    private void Visit(BasicBlock block)
    {
        var handlers = HandlersOf(block);
        FlowState? offered = null;
        interpreter.State = _entries[block.Ordinal]!;
        OfferToHandlers();
        foreach (var operation in block.Operations)
        {
            Execute(operation);
            OfferToHandlers();
        }

        if (block.BranchValue is { } branchValue)
        {
            var value = interpreter.Evaluate(branchValue);
            var semantics = block.ConditionalSuccessor is null ? block.FallThroughSuccessor?.Semantics : null;
            if (semantics == ControlFlowBranchSemantics.Return)
            {
                Returned = Returned.Join(value);
            }
            else if (
                semantics == ControlFlowBranchSemantics.Throw
                && value.IsTainted
                && interpreter.AsWritten(branchValue).Type is { } type
            )
            {
                interpreter.State = interpreter.State.With(type, value);
                _escaping = handlers.Exists(handler => handler.Kind != ControlFlowRegionKind.Finally)
                    ? _escaping
                    : _escaping.With(type, _escaping[type].Plus(value.Taints));
            }

            OfferToHandlers();
        }

        var state = interpreter.State;
        var whenTrue = block.ConditionalSuccessor is null ? state : interpreter.Assuming(block.BranchValue!);
        Follow(block.ConditionalSuccessor, block.ConditionKind == ControlFlowConditionKind.WhenTrue ? whenTrue : state);
        Follow(
            block.FallThroughSuccessor,
            block.ConditionKind == ControlFlowConditionKind.WhenFalse ? whenTrue : state
        );

        void OfferToHandlers()
        {
            if (offered != interpreter.State)
            {
                offered = interpreter.State;
                handlers.ForEach(handler => Enter(handler.FirstBlockOrdinal, offered));
            }
        }
    }

    private void Execute(IOperation statement)
    {
        var value = interpreter.Evaluate(statement);
        Returned = statement.Kind == OperationKind.YieldReturn ? Returned.Join(value) : Returned;
    }

    private void Follow(ControlFlowBranch? branch, FlowState state)
    {
        if (branch?.Destination is not { } destination)
        {
            return;
        }

        // What a finally block writes counts afterwards, where it has no branches of its own.
        interpreter.State = state;
        foreach (
            var region in branch.FinallyRegions.Where(region => region.FirstBlockOrdinal == region.LastBlockOrdinal)
        )
        {
            foreach (var operation in graph.Blocks[region.FirstBlockOrdinal].Operations)
            {
                Execute(operation);
            }
        }

        Enter(
            destination.Ordinal,
            branch
                .LeavingRegions.SelectMany(region => region.CaptureIds)
                .Aggregate(interpreter.State, (left, id) => left.Without(id))
        );
    }

    private void Enter(int ordinal, FlowState state)
    {
        var joined = _entries[ordinal]?.Join(state) ?? state;
        if (joined != _entries[ordinal])
        {
            _entries[ordinal] = joined;
            _pending.Add(ordinal);
        }
    }
}
