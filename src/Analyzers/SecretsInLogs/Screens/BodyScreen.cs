using AuditGen.Analyzers.SecretsInLogs.Flow;
using AuditGen.Analyzers.SecretsInLogs.Sinks;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Screens;

/// <summary>Spares nearly every body a control-flow graph: a leak needs both a secret and a way out.</summary>
internal sealed class BodyScreen(Knowledge knowledge)
{
    private readonly SourceScreen _sources = new(knowledge);

    public bool MayLeak(IOperation body, CancellationToken cancellationToken) =>
        HasSource(body, depth: 0, cancellationToken) && body.DescendantsAndSelf().Any(IsOutlet);

    /// <summary>
    /// This runs for every body of the project, so it walks by hand. A body too deep for that is let through.
    /// </summary>
    private bool HasSource(IOperation operation, int depth, CancellationToken cancellationToken)
    {
        var kind = operation.Kind;
        if (depth > ExpressionEvaluator.MaxNesting || _sources.MayBeSecret(operation, kind, cancellationToken))
        {
            return true;
        }

        if (kind is OperationKind.Literal or OperationKind.LocalReference or OperationKind.ParameterReference)
        {
            return false;
        }

        foreach (var child in operation.ChildOperations)
        {
            if (HasSource(child, depth + 1, cancellationToken))
            {
                return true;
            }
        }

        return false;
    }

    private bool IsOutlet(IOperation operation) =>
        operation switch
        {
            IInvocationOperation call => IsOutlet(call.TargetMethod, call),
            IObjectCreationOperation { Constructor: { } constructor } => IsOutlet(constructor, operation),
            IMethodReferenceOperation group => IsOutlet(group.Method, group),
            IPropertyReferenceOperation entry => LogProperties.OfEntry(entry, Operations.WithoutConversions)
                is not null,
            IInvalidOperation or IDynamicInvocationOperation => NamedLoggers.OfUnbound(operation.Syntax) is not null,
            _ => operation.Kind == OperationKind.Throw,
        };

    private bool IsOutlet(IMethodSymbol method, IOperation call) =>
        knowledge.IsFollowed(method)
        || knowledge.Sinks.Of(method, call, Operations.WithoutConversions) is not null
        || !knowledge.Records.Of(method).IsEmpty;
}
