using AuditGen.Shared;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Sinks;

/// <summary><c>Console.Out</c> and <c>Console.Error</c> are sinks, and other writers are not.</summary>
internal static class LogWriters
{
    public static Sink? Of(IMethodSymbol method, IOperation? writer)
    {
        if (!method.Name.StartsWith("Write", StringComparison.Ordinal))
        {
            return null;
        }

        return
            writer is IPropertyReferenceOperation { Property: var stream }
            && stream.ContainingType.Is("System", "Console")
            ? new($"Console.{stream.Name}.{method.Name}", ListsElements: false)
            : null;
    }
}
