using AuditGen.Shared;

namespace AuditGen.Analyzers.SecretsInLogs.Sinks;

/// <summary>A call that writes its arguments to a log.</summary>
/// <param name="Name">What the message calls it.</param>
/// <param name="ListsElements">Whether a collection is written element by element, and not as the name of its type.</param>
/// <param name="NeedsValue">Whether the callee may use the argument for more than the log, so that redacting it would break something.</param>
internal sealed record Sink(string Name, bool ListsElements = true, bool NeedsValue = false)
{
    public static Sink For(IMethodSymbol method)
    {
        var type = SubjectOf(method);
        var name = method.MethodKind == MethodKind.Constructor ? type.Name : $"{type.Name}.{method.Name}";
        var onlyCallsToString =
            type.RootNamespace() == "System" && !type.Name.StartsWith("Activity", StringComparison.Ordinal);
        return new(name, ListsElements: !onlyCallsToString);
    }

    /// <summary>The type that the method is called on.</summary>
    public static ITypeSymbol SubjectOf(IMethodSymbol method) =>
        method is { IsExtensionMethod: true, Parameters: [var subject, ..] } ? subject.Type : method.ContainingType;
}
