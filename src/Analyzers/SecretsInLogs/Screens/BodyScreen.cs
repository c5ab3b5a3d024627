using AuditGen.Analyzers.SecretsInLogs.Flow;
using AuditGen.Analyzers.SecretsInLogs.Sinks;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Screens;

/// <summary>Spares nearly every body a control-flow graph: a leak needs both a secret and a way out.</summary>
internal sealed class BodyScreen(Knowledge knowledge)
{
    private readonly SourceScreen _sources = new(knowledge);

    public bool MayLeak(IOperation body, CancellationToken cancellationToken) =>
        Contains(body, operation => _sources.MayBeSecret(operation, cancellationToken)) && Contains(body, IsOutlet);

    private static bool Contains(IOperation body, Func<IOperation, bool> test)
    {
        var pending = new Stack<IOperation>(32);
        pending.Push(body);
        while (pending.Count > 0)
        {
            var operation = pending.Pop();
            if (test(operation))
            {
                return true;
            }

            foreach (var child in operation.ChildOperations)
            {
                pending.Push(child);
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
