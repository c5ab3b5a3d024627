using AuditGen.Analyzers.SecretsInLogs.Values;
using Microsoft.CodeAnalysis.FlowAnalysis;

namespace AuditGen.Analyzers.SecretsInLogs.Flow;

/// <summary>Carries states along the edges of one control-flow graph until none changes.</summary>
internal sealed class GraphWalk(ControlFlowGraph graph, Interpreter run)
{
    private readonly FlowState?[] _entries = new FlowState?[graph.Blocks.Length];
    private readonly SortedSet<int> _pending = [];
    private readonly Branches _branches = new(run);
    private FlowState _escaping = FlowState.Empty;

    public Value Returned { get; private set; } = Value.Harmless;

    /// <summary>Returns the state on leaving, with the exceptions that may leave too.</summary>
    public FlowState Run(FlowState entry)
    {
        Enter(0, entry);
        while (_pending.Count > 0)
        {
            run.CancellationToken.ThrowIfCancellationRequested();
            var block = graph.Blocks[_pending.Min];
            _pending.Remove(block.Ordinal);
            Visit(block);
        }

        var exit = _entries[_entries.Length - 1] ?? entry;
        return _escaping.Thrown.Aggregate(exit, (state, thrown) => state.With(thrown.Type, thrown.Value));
    }

    /// <summary>
    /// The catch and finally regions that an exception in the block may reach. The graph has no edges to them.
    /// </summary>
    private static List<ControlFlowRegion> HandlersOf(BasicBlock block)
    {
        var handlers = new List<ControlFlowRegion>();

        // A lambda's regions lie inside those of its method, whose handlers are in another graph.
        var region = block.EnclosingRegion;
        for (; region is { Kind: not ControlFlowRegionKind.Root }; region = region.EnclosingRegion)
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
        run.State = _entries[block.Ordinal]!;
        OfferToHandlers();
        foreach (var operation in block.Operations)
        {
            Execute(operation);
            OfferToHandlers();
        }

        if (block.BranchValue is { } branchValue)
        {
            EvaluateBranchValue(block, branchValue, handlers);
            OfferToHandlers();
        }

        FollowBranches(block);

        void OfferToHandlers()
        {
            if (offered != run.State)
            {
                offered = run.State;
                handlers.ForEach(handler => Enter(handler.FirstBlockOrdinal, offered));
            }
        }
    }

    private void Execute(IOperation statement)
    {
        var value = run.Expressions.Evaluate(statement);
        Returned = statement.Kind == OperationKind.YieldReturn ? Returned.Join(value) : Returned;
    }

    private void EvaluateBranchValue(BasicBlock block, IOperation branchValue, List<ControlFlowRegion> handlers)
    {
        var operand = run.Expressions.OperandOf(branchValue);
        var semantics = block.ConditionalSuccessor is null ? block.FallThroughSuccessor?.Semantics : null;
        if (semantics == ControlFlowBranchSemantics.Return)
        {
            Returned = Returned.Join(operand.Value);
        }
        else if (semantics == ControlFlowBranchSemantics.Throw && operand is { Value.IsTainted: true, Type: { } type })
        {
            run.Leaks.Throw(operand, type);
            run.State = run.State.With(type, operand.Value);
            if (handlers.TrueForAll(handler => handler.Kind == ControlFlowRegionKind.Finally))
            {
                _escaping = _escaping.With(type, _escaping[type].Plus(operand.Value.Taints));
            }
        }
    }

    private void FollowBranches(BasicBlock block)
    {
        if (block is not { ConditionalSuccessor: { } jump, BranchValue: { } condition })
        {
            Follow(block.FallThroughSuccessor, run.State);
            return;
        }

        var jumpsWhen = block.ConditionKind == ControlFlowConditionKind.WhenTrue;
        var (jumping, falling) = (_branches.Assuming(condition, jumpsWhen), _branches.Assuming(condition, !jumpsWhen));
        Follow(jump, jumping);
        Follow(block.FallThroughSuccessor, falling);
    }

    private void Follow(ControlFlowBranch? branch, FlowState? state)
    {
        if (state is null || branch?.Destination is not { } destination)
        {
            return;
        }

        // What a finally block writes counts afterwards, where it has no branches of its own.
        run.State = state;
        var straight = branch.FinallyRegions.Where(region => region.FirstBlockOrdinal == region.LastBlockOrdinal);
        foreach (var operation in straight.SelectMany(region => graph.Blocks[region.FirstBlockOrdinal].Operations))
        {
            Execute(operation);
        }

        var ended = branch.LeavingRegions.SelectMany(region => region.CaptureIds);
        Enter(destination.Ordinal, ended.Aggregate(run.State, (left, id) => left.Forget(id)));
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
