using Microsoft.CodeAnalysis.CSharp;

namespace AuditGen.Shared.Text;

/// <summary>The pieces of C# that both generated code and code fixes write.</summary>
internal static class CodeText
{
    public static string Escape(string name) =>
        SyntaxFacts.GetKeywordKind(name) != SyntaxKind.None
        || name is "record" or "scoped" or "file" or "required" or "extension"
            ? "@" + name
            : name;

    /// <summary>The name, with underscores added until it is none of <paramref name="taken"/>.</summary>
    public static string Unused(string name, IEnumerable<string> taken) =>
        taken.Contains(name) ? Unused(name + "_", taken) : name;

    /// <summary>What stands before a parameter's type, and before the argument that passes it on.</summary>
    public static (string Declared, string Passed) Modifiers(IParameterSymbol parameter, Compilation compilation)
    {
        var (declared, passed) = parameter.RefKind switch
        {
            RefKind.Ref => ("ref ", "ref "),
            RefKind.Out => ("out ", "out "),
            RefKind.In => ("in ", "in "),
            RefKind.RefReadOnlyParameter => ("ref readonly ", "in "),

            // A dynamic argument would make the forwarding call dynamic.
            _ => ("", parameter.Type.TypeKind == TypeKind.Dynamic ? "(object)" : ""),
        };
        var isScoped =
            parameter.ScopedKind != ScopedKind.None
            && parameter.RefKind != RefKind.Out
            && compilation.IsAtLeast(LanguageVersion.CSharp11);
        return (isScoped ? "scoped " + declared : declared, passed);
    }

    public static string ReturnModifiers(IMethodSymbol method) =>
        method.ReturnsByRefReadonly ? "ref readonly "
        : method.ReturnsByRef ? "ref "
        : "";

    /// <summary>The <c>where</c> clause after a space, or nothing.</summary>
    public static string Constraints(ITypeParameterSymbol parameter, Func<ITypeSymbol, string> name, bool isAnnotated)
    {
        string?[] constraints =
        [
            parameter switch
            {
                { HasUnmanagedTypeConstraint: true } => "unmanaged",
                { HasValueTypeConstraint: true } => "struct",
                {
                    HasReferenceTypeConstraint: true,
                    ReferenceTypeConstraintNullableAnnotation: NullableAnnotation.Annotated
                } when isAnnotated => "class?",
                { HasReferenceTypeConstraint: true } => "class",
                { HasNotNullConstraint: true } => "notnull",
                _ => null,
            },
            .. parameter.ConstraintTypes.Select(name),
            parameter.HasConstructorConstraint ? "new()" : null,
            parameter.AllowsRefLikeType ? "allows ref struct" : null,
        ];
        var list = string.Join(", ", constraints.OfType<string>());
        return list.Length == 0 ? "" : $" where {Escape(parameter.Name)} : {list}";
    }

    public static bool IsAtLeast(this Compilation compilation, LanguageVersion version) =>
        ((CSharpCompilation)compilation).LanguageVersion >= version;
}
