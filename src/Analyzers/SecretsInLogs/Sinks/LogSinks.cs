using System.Collections.Concurrent;
using AuditGen.Analyzers.SecretsInLogs.Flow;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Sinks;

/// <summary>Asks each kind of sink whether a call writes to a log, and remembers the answer for each method.</summary>
internal sealed class LogSinks(ProjectCode code, MethodPatterns added, MethodPatterns removed)
{
    private readonly ConcurrentDictionary<IMethodSymbol, Sink?> _sinks = new(SymbolEqualityComparer.Default);

    /// <summary>The sink that the method is, or that it is made by what it is called on or given.</summary>
    public Sink? Of(IMethodSymbol method, IOperation call, AsWritten asWritten)
    {
        if (Of(method) is { } sink)
        {
            return sink;
        }

        var instance = (call as IInvocationOperation)?.Instance ?? (call as IMethodReferenceOperation)?.Instance;
        sink = instance is null
            ? LogFiles.Of(method, call, asWritten)
            : OfReceiver(method, asWritten(instance.Tested())) ?? LogEntries.OfFilling(method, call);
        return sink is null || IsRemoved(method) ? null : sink;
    }

    /// <summary>The sink that the method is wherever it is called.</summary>
    public Sink? Of(IMethodSymbol method)
    {
        // A delegate's Invoke is told by its type arguments.
        method = method.MethodKind == MethodKind.DelegateInvoke ? method : method.OriginalDefinition;
        return _sinks.TryGetValue(method, out var sink) ? sink : _sinks[method] = Judge(method);
    }

    /// <summary>Whether the user has said that the method writes no log, whatever is in it.</summary>
    public bool IsRemoved(IMethodSymbol method) => removed.Contains(method);

    private static Sink? OfReceiver(IMethodSymbol method, IOperation receiver) =>
        LogFiles.OfWriter(method, receiver)
        ?? LogProperties.OfAddition(method, receiver)
        ?? NamedLoggers.OfReceiver(method, receiver);

    private Sink? Judge(IMethodSymbol method)
    {
        if (method.Parameters.IsEmpty || method.ContainingType is null)
        {
            return null;
        }

        // No setting lets a secret into an audit record.
        if (AuditValues.Of(method) is { } record)
        {
            return record;
        }

        if (IsRemoved(method))
        {
            return null;
        }

        if (method.MethodKind == MethodKind.DelegateInvoke)
        {
            return MessageMethods.IsDefinedDelegate(method) ? new("a LoggerMessage delegate") : null;
        }

        if (added.Contains(method) || MessageMethods.Contains(method, code))
        {
            return Sink.For(method);
        }

        return (code.Declares(method) ? null : LibraryLoggers.Of(method)) ?? NamedLoggers.Of(method);
    }
}
