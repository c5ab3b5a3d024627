namespace AuditGen.Shared.Results;

/// <summary>What one case of a result, such as an enum's member or a union's arm, means for the record.</summary>
internal enum Meaning
{
    Success,
    Failure,

    /// <summary>Its name does not tell. The record says that its outcome was not read, and AUDIT020 asks.</summary>
    Undecided,
}

/// <summary>
/// How a value of a type says that the operation failed. The generator writes it as code, and the analyzers reason with
/// it.
/// </summary>
internal abstract record ResultShape(ITypeSymbol Type)
{
    /// <summary>A boolean.</summary>
    public sealed record Flag(ITypeSymbol Type, bool FailsWhen) : ResultShape(Type);

    /// <summary>A case whose meaning is in its name, whatever it holds.</summary>
    public sealed record Fixed(ITypeSymbol Type, Meaning Meaning, string? Reason = null) : ResultShape(Type);

    /// <summary>An error or exception: a failure unless it is null or the type's own <paramref name="None"/>.</summary>
    public sealed record Error(ITypeSymbol Type, ISymbol? None = null) : ResultShape(Type);

    /// <summary>A message: a failure unless it is empty.</summary>
    public sealed record ErrorText(ITypeSymbol Type) : ResultShape(Type);

    /// <summary>A code or count: a failure unless it is zero.</summary>
    public sealed record ErrorNumber(ITypeSymbol Type) : ResultShape(Type);

    /// <summary>A collection: a failure unless it is empty.</summary>
    public sealed record ErrorList(ITypeSymbol Type, string? Reason) : ResultShape(Type);

    /// <summary>An HTTP status as a number.</summary>
    public sealed record StatusNumber(ITypeSymbol Type) : ResultShape(Type);

    /// <summary>A status as a word, such as "error".</summary>
    public sealed record StatusText(ITypeSymbol Type) : ResultShape(Type);

    /// <summary>
    /// An enum. <paramref name="OthersFail"/> is about the values that have no name, such as combined flags.
    /// </summary>
    public sealed record Enumeration(ITypeSymbol Type, ImmutableArray<EnumCase> Cases, bool OthersFail)
        : ResultShape(Type);

    /// <summary>An object or tuple: a failure if any of these members is.</summary>
    public sealed record Members(ITypeSymbol Type, ImmutableArray<Part> Parts) : ResultShape(Type);

    /// <summary>A union, which says through flags which arm it holds.</summary>
    public sealed record Union(ITypeSymbol Type, ImmutableArray<Arm> Arms) : ResultShape(Type);

    /// <summary>
    /// A base type, whose subclasses are its cases. <paramref name="Own"/> reads a value that is none of them.
    /// </summary>
    public sealed record Subclasses(ITypeSymbol Type, ImmutableArray<ResultShape> Cases, ResultShape? Own)
        : ResultShape(Type);

    /// <summary>A collection of results: a failure if any of them is.</summary>
    public sealed record Items(ITypeSymbol Type, ResultShape Item) : ResultShape(Type);

    /// <summary>A nullable struct, or a type whose null is taught to be a failure.</summary>
    public sealed record Optional(ITypeSymbol Type, ResultShape? Value, bool NullFails) : ResultShape(Type);

    /// <summary>
    /// A result of ASP.NET Core, Identity or HttpClient, or a value whose type only the running program knows.
    /// </summary>
    /// <param name="Type">The declared type.</param>
    /// <param name="Contents">What it is seen to be or to hold.</param>
    /// <param name="MayBeAnything">Whether any result type of the program may turn up.</param>
    public sealed record Open(ITypeSymbol Type, ImmutableArray<ResultShape> Contents, bool MayBeAnything)
        : ResultShape(Type);
}

internal sealed record EnumCase(IFieldSymbol Member, Meaning Meaning);

/// <summary>A property, field or parameterless method of a result, and how its value is read.</summary>
internal sealed record Part(ISymbol Member, ResultShape Shape);

/// <summary>One arm of a union.</summary>
/// <param name="Test">The flag that tells whether the union holds this arm.</param>
/// <param name="When">The flag's value if it does.</param>
/// <param name="Value">The member that gives the arm's value; null where only the flag counts.</param>
/// <param name="Shape">How the arm is read.</param>
internal sealed record Arm(ISymbol Test, bool When, ISymbol? Value, ResultShape Shape);
