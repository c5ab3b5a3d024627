using AuditGen.Analyzers.SecretsInLogs.Flow.Calls;

namespace AuditGen.Analyzers.SecretsInLogs.Flow;

/// <summary>
/// One run of one body on what is known about its values. It holds the present state, and the parts that each
/// interpret one kind of operation and reach each other through it.
/// </summary>
internal sealed class Interpreter
{
    public Interpreter(Knowledge knowledge, int depth, CancellationToken cancellationToken)
    {
        Knowledge = knowledge;
        Depth = depth;
        CancellationToken = cancellationToken;
        Switches = new(Temporaries);
        Callees = new(this);
        Functions = new(this);
        Expressions = new(this);
        Reader = new(this);
        Writer = new(this);
        Renderer = new(this);
        Calls = new(this);
        Summaries = new(this);
        Leaks = new(this);
    }

    public Knowledge Knowledge { get; }

    /// <summary>How many more calls may be followed.</summary>
    public int Depth { get; }

    public CancellationToken CancellationToken { get; }

    public FlowState State { get; set; } = FlowState.Empty;

    public Temporaries Temporaries { get; } = new();

    public Switches Switches { get; }

    public Callees Callees { get; }

    public FunctionRunner Functions { get; }

    public ExpressionEvaluator Expressions { get; }

    public ValueReader Reader { get; }

    public ValueWriter Writer { get; }

    public Renderer Renderer { get; }

    public CallEvaluator Calls { get; }

    public SummaryApplier Summaries { get; }

    public LeakCollector Leaks { get; }
}
