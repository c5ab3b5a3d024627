using AuditGen.Analyzers.SecretsInLogs.Values;

namespace AuditGen.Analyzers.SecretsInLogs.Libraries;

/// <summary>
/// What happens next to a value, as syntax shows it. A chain of steps is equal to another with the same steps.
/// </summary>
internal abstract record Step
{
    /// <summary>It is returned.</summary>
    public sealed record Return : Step;

    /// <summary>It is turned into text, which goes on.</summary>
    public sealed record Render(Rendering Rendering, Step Next) : Step;

    /// <summary>It is a message, whose text in that member goes on.</summary>
    public sealed record Read(string Member, Step Next) : Step;

    /// <summary>It is put into that member of a message, or with null into any, and the message goes on.</summary>
    public sealed record Store(string? Member, Step Next) : Step;

    /// <summary>It is given to a call that is a log by its look.</summary>
    public sealed record Log(string Sink, Rendering Rendering) : Step;

    /// <summary>It is an argument. The callee may log it, or return it to go on.</summary>
    /// <param name="Callee">The method, with the number of arguments between the parentheses.</param>
    /// <param name="Position">Which of them, or -1 for what stands before the dot.</param>
    /// <param name="Next">What happens to the result, if anything does.</param>
    public sealed record Pass(MethodKey Callee, int Position, Step? Next) : Step;
}

/// <summary>One way that one parameter of one method takes.</summary>
/// <param name="Method">The method.</param>
/// <param name="Ordinal">The parameter.</param>
/// <param name="First">The way, or null to say only that the parameter takes text.</param>
internal sealed record ParameterFact(DeclaredMethod Method, int Ordinal, Step? First);

/// <summary>A method with a body.</summary>
/// <param name="Key">Its name.</param>
/// <param name="Signature">Tells it from the other methods of that key.</param>
/// <param name="Bases">The simple names of its type's base types, between spaces.</param>
internal sealed record DeclaredMethod(MethodKey Key, string Signature, string Bases)
{
    // Linking looks a method up many times.
    private readonly int _hash = (Key, Signature).GetHashCode();

    public bool IsPrivate { get; init; }

    public bool IsExtension { get; init; }

    public bool HasParams { get; init; }

    /// <summary>How many arguments a call must give.</summary>
    public int Required { get; init; }

    public override int GetHashCode() => _hash;
}
