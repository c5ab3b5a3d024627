using System.Collections.Concurrent;
using AuditGen.Analyzers.SecretsInLogs.Flow;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Sinks;

/// <summary>Asks each kind of sink whether a call or an assignment writes to a log, and remembers the answer.</summary>
internal sealed class LogSinks(ProjectCode code, MethodPatterns added, MethodPatterns removed)
{
    private readonly ConcurrentDictionary<IMethodSymbol, Sink?> _sinks = new(SymbolEqualityComparer.Default);

    public Sink? Of(IMethodSymbol method, IOperation? receiver) => Of(method) ?? LogWriters.Of(method, receiver);

    public Sink? Of(IMethodSymbol method)
    {
        // A delegate's Invoke is told by its type arguments.
        method = method.MethodKind == MethodKind.DelegateInvoke ? method : method.OriginalDefinition;
        return _sinks.TryGetValue(method, out var sink) ? sink : _sinks[method] = Judge(method);
    }

    public Sink? OfEntry(IPropertyReferenceOperation entry) => LibraryLoggers.OfEntry(entry);

    public Sink? OfUnbound(SyntaxNode syntax) => NamedLoggers.OfUnbound(syntax);

    /// <summary>Whether the user has said that the method writes no log, whatever is in it.</summary>
    public bool IsRemoved(IMethodSymbol method) => removed.Contains(method);

    private Sink? Judge(IMethodSymbol method)
    {
        if (method.Parameters.IsEmpty || method.ContainingType is null || IsRemoved(method))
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

        if (!code.Declares(method) && LibraryLoggers.Contains(method))
        {
            return Sink.For(method);
        }

        return NamedLoggers.Contains(method) ? Sink.For(method) : null;
    }
}
