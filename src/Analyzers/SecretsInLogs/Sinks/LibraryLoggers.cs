using AuditGen.Shared;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Sinks;

/// <summary>The logging and telemetry libraries, known by their types.</summary>
internal static class LibraryLoggers
{
    public const string Logging = "Microsoft.Extensions.Logging";

    public static bool IsLogger(ITypeSymbol type) => type.Is(Logging, "ILogger");

    public static bool Contains(IMethodSymbol method)
    {
        var type = Sink.SubjectOf(method);
        var library = type.RootNamespace();
        return IsLogger(type)
            || LogLibraries.All.Any(known => known.Library == library && known.Contains(type.Name, method.Name));
    }

    /// <summary>What is stored through log4net's <c>Properties[…]</c> goes into every later entry.</summary>
    public static Sink? OfEntry(IPropertyReferenceOperation entry) =>
        entry.Property is { IsIndexer: true, ContainingType: var store } && store.RootNamespace() == "log4net"
            ? new(store.Name)
            : null;
}
