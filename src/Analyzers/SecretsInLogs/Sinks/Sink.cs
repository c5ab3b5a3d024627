using AuditGen.Analyzers.SecretsInLogs.Values;
using AuditGen.Shared;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Analyzers.SecretsInLogs.Sinks;

/// <summary>Where a secret ends up, which decides the rule that reports it.</summary>
internal enum SinkKind
{
    Log,

    /// <summary>The message of an exception that is thrown.</summary>
    Exception,

    /// <summary>A value given to <c>CurrentAudit</c>.</summary>
    AuditValue,
}

/// <summary>A place where a secret must not go.</summary>
/// <param name="Name">What the message calls it.</param>
/// <param name="ListsElements">
/// Whether a collection is written element by element, and not as the name of its type.
/// </param>
/// <param name="NeedsValue">
/// Whether the callee may use the argument for more than the log, so that redacting it would break something.
/// </param>
internal sealed record Sink(string Name, bool ListsElements = true, bool NeedsValue = false)
{
    public SinkKind Kind { get; init; }

    /// <summary>The type of the exception, for that kind.</summary>
    public ITypeSymbol? Thrown { get; init; }

    /// <summary>The argument of the log call itself, once a value has been seen to reach it.</summary>
    public SyntaxNode? Argument { get; init; }

    /// <summary>How an object is written where no template says otherwise.</summary>
    public Rendering Rendering { get; init; } = Rendering.Text;

    /// <summary>Whether only a name says that this is a log, so that what the method does has a say too.</summary>
    public bool IsByName { get; init; }

    /// <summary>Whether the name vouches only for the parameters that are named like a message.</summary>
    public bool WritesOnlyMessages { get; init; }

    public static Sink For(IMethodSymbol method)
    {
        var type = SubjectOf(method);
        var name = method.MethodKind == MethodKind.Constructor ? type.Name : $"{type.Name}.{method.Name}";
        var onlyCallsToString = type.RootNamespace() == "System" && LogLibraries.TextOnly.Contains(type.Name);
        return new(name, ListsElements: !onlyCallsToString);
    }

    public static Sink ForThrow(ITypeSymbol exception) =>
        new(exception.Name) { Kind = SinkKind.Exception, Thrown = exception };

    /// <summary>The type that the method is called on.</summary>
    public static ITypeSymbol SubjectOf(IMethodSymbol method) =>
        method is { IsExtensionMethod: true, Parameters: [var subject, ..] } ? subject.Type : method.ContainingType;
}
