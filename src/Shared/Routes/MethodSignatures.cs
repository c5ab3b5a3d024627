namespace AuditGen.Shared.Routes;

/// <summary>What generated code has to repeat of a method's signature.</summary>
internal static class MethodSignatures
{
    /// <summary>
    /// The types that a recorder or an interceptor has to write. No one forwards to a nested function, so its result is
    /// not among them.
    /// </summary>
    public static IEnumerable<ITypeSymbol> WrittenTypes(this IMethodSymbol method) =>
        [
            method.ContainingType,
            .. method.IsNested() ? [] : new[] { method.ReturnType },
            .. method.Parameters.Select(parameter => parameter.Type),
            .. method.AllTypeParameters().SelectMany(parameter => parameter.ConstraintTypes),
        ];

    /// <summary>Those types, and every type that writing their names takes.</summary>
    public static IEnumerable<ITypeSymbol> MentionedTypes(this IMethodSymbol method) =>
        method.WrittenTypes().SelectMany(type => type.Mentioned());

    /// <summary>The type parameters of the types around the method, outermost first, and then its own.</summary>
    public static IEnumerable<ITypeParameterSymbol> AllTypeParameters(this IMethodSymbol method) =>
        method
            .ContainingType.SelfAndContainingTypes()
            .Reverse()
            .SelectMany(type => type.TypeParameters)
            .Concat(method.TypeParameters);

    public static bool HasUnresolvedType(this IMethodSymbol method) => method.WrittenTypes().Any(Nameable.IsUnresolved);

    public static bool IsAsyncVoid(this IMethodSymbol method) => method is { IsAsync: true, ReturnsVoid: true };
}
