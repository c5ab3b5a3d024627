namespace AuditGen.Generator.Model;

/// <summary>How a method's result arrives.</summary>
internal enum ResultKind
{
    None,
    Value,

    /// <summary>A reference or a ref struct, which cannot pass through a generic method.</summary>
    Reference,
    Task,
    ValueTask,
    TaskOfValue,
}

/// <summary>How a result says that it is a failure.</summary>
internal abstract record Judge
{
    /// <summary>The result is a boolean, and false is a failure.</summary>
    public sealed record Flag : Judge;

    /// <summary>A method of the file that all marks share reads it.</summary>
    /// <param name="Method">The method's name, with its type arguments.</param>
    /// <param name="Needs">The methods that the file must have for it, beyond those that it always has.</param>
    /// <param name="MayBeAnything">Whether any result type of the program may turn up.</param>
    public sealed record Shared(string Method, EquatableArray<JudgeMethod> Needs, bool MayBeAnything = false) : Judge;
}

/// <summary>A generated method that reads one result type.</summary>
/// <param name="Name">Its name, which no method with another text has.</param>
/// <param name="Signature">What follows the name in its declaration.</param>
/// <param name="Cases">In order: the first whose condition holds decides.</param>
/// <param name="Otherwise">The verdict if none does.</param>
internal sealed record JudgeMethod(string Name, string Signature, EquatableArray<JudgeCase> Cases, string Otherwise);

internal sealed record JudgeCase(string Condition, string Verdict);

/// <summary>A result type that a marked method with an open result may be handed.</summary>
/// <param name="Type">The type, as code.</param>
/// <param name="Case">Recognises and reads a value of it.</param>
/// <param name="Needs">The methods that the case calls.</param>
internal sealed record ProgramResult(string Type, JudgeCase Case, EquatableArray<JudgeMethod> Needs);
