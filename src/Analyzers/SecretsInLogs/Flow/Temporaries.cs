using Microsoft.CodeAnalysis.FlowAnalysis;

namespace AuditGen.Analyzers.SecretsInLogs.Flow;

/// <summary>Remembers which expression each temporary of a control-flow graph stands for.</summary>
internal sealed class Temporaries
{
    // Null for a temporary that is given several values, like the result of ?:.
    private readonly Dictionary<CaptureId, IOperation?> _expressions = [];

    public void Remember(IFlowCaptureOperation capture)
    {
        var hasAnotherValue = _expressions.TryGetValue(capture.Id, out var earlier) && earlier != capture.Value;
        _expressions[capture.Id] = hasAnotherValue ? null : capture.Value;
    }

    public IOperation? ExpressionOf(CaptureId id) => _expressions.TryGetValue(id, out var captured) ? captured : null;

    /// <summary>The expression behind conversions and temporaries.</summary>
    public IOperation AsWritten(IOperation operation)
    {
        operation = operation.WithoutConversions();
        while (operation is IFlowCaptureReferenceOperation reference && ExpressionOf(reference.Id) is { } captured)
        {
            operation = captured.WithoutConversions();
        }

        return operation;
    }
}
