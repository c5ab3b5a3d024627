using AuditGen.Analyzers.SecretsInLogs.Values;
using AuditGen.Shared;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Analyzers.SecretsInLogs.Sinks;

/// <summary>The logging and telemetry libraries, known by their types.</summary>
internal static class LibraryLoggers
{
    public const string Logging = "Microsoft.Extensions.Logging";

    private static readonly ILookup<string, LogMethods> ByLibrary = LogLibraries.All.ToLookup(known => known.Library);

    public static bool IsLogger(ITypeSymbol type) => type.Is(Logging, "ILogger");

    public static bool IsOfLibrary(ITypeSymbol type) => ByLibrary.Contains(type.RootNamespace());

    public static Sink? Of(IMethodSymbol method)
    {
        var type = Sink.SubjectOf(method);
        if (IsLogger(type))
        {
            return Sink.For(method);
        }

        return ByLibrary[type.RootNamespace()].FirstOrDefault(known => known.Contains(type.Name, method.Name)) switch
        {
            null => null,
            { Serializes: true } => Sink.For(method) with { Rendering = Rendering.Serialized },
            _ => Sink.For(method),
        };
    }
}
