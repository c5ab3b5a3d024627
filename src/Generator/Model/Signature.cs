namespace AuditGen.Generator.Model;

/// <summary>A parameter, ready to be written.</summary>
/// <param name="Modifiers">Such as <c>scoped ref </c>, with its trailing space.</param>
/// <param name="Type">The fully qualified type.</param>
/// <param name="Name">The name, escaped if it is a keyword.</param>
/// <param name="Argument">How it is passed on: <c>ref version</c>.</param>
internal sealed record Parameter(string Modifiers, string Type, string Name, string Argument)
{
    /// <summary>
    /// Whether it has <c>[UnscopedRef]</c>, which is as much a part of the signature as <c>scoped</c>.
    /// </summary>
    public bool IsUnscoped { get; init; }

    public string Declaration =>
        $"{(IsUnscoped ? "[global::System.Diagnostics.CodeAnalysis.UnscopedRef] " : "")}{Modifiers}{Type} {Name}";
}

/// <summary>Type parameters, ready to be written.</summary>
/// <param name="Names">Escaped if they are keywords.</param>
/// <param name="Constraints">The <c>where</c> clauses, each after a space.</param>
internal sealed record Generics(EquatableArray<string> Names, string Constraints)
{
    public string List => Names.Count == 0 ? "" : $"<{string.Join(", ", Names)}>";
}

/// <summary>
/// A marked method seen as a static one, which takes its receiver first and its type's type parameters before its own.
/// </summary>
/// <param name="Owner">The fully qualified declaring type.</param>
/// <param name="Name">The method's name, escaped if it is a keyword.</param>
/// <param name="ReturnType">With <c>ref</c> where it returns by reference.</param>
/// <param name="Receiver">Null for a static method.</param>
/// <param name="Parameters">The declared parameters.</param>
/// <param name="AllGenerics">The type parameters of the types around it, and its own.</param>
/// <param name="OwnGenerics">Its own alone.</param>
/// <param name="IsExtension">Whether it is an extension method.</param>
/// <param name="IsUnsafe">Whether it names a pointer.</param>
/// <param name="IsObsolete">Whether it or its type is obsolete, so that only obsolete code may call it freely.</param>
internal sealed record Signature(
    string Owner,
    string Name,
    string ReturnType,
    Parameter? Receiver,
    EquatableArray<Parameter> Parameters,
    Generics AllGenerics,
    Generics OwnGenerics,
    bool IsExtension,
    bool IsUnsafe,
    bool IsObsolete
)
{
    public IEnumerable<Parameter> ReceiverAndParameters => Receiver is null ? Parameters : [Receiver, .. Parameters];

    /// <summary>The name as metadata has it.</summary>
    public string PlainName => Name.TrimStart('@');

    /// <summary>What goes before an expression that passes the result on.</summary>
    public string RefPrefix => ReturnType.StartsWith("ref ", StringComparison.Ordinal) ? "ref " : "";

    public string UnsafePrefix => IsUnsafe ? "unsafe " : "";
}
