using AuditGen.Shared.Fields;

namespace AuditGen.Shared.Routes;

/// <summary>
/// A framework calls an endpoint by itself, so a filter of AuditGen.AspNetCore records it. The filter has the arguments
/// as objects, and gives them to a member of the recorder.
/// </summary>
internal static class Filters
{
    public const string WebPackage = "AuditGen.AspNetCore";

    /// <summary>That member. Other assemblies and the package find it by this name, so it never changes.</summary>
    public const string Member = "ForFilter";

    /// <summary>Whether generated code can take the function's arguments out of objects.</summary>
    public static bool Fit(IMethodSymbol function) =>
        !function.IsGenericMethod
        && !function.ContainingType.IsGenericType
        && function.RefKind == RefKind.None
        && (function.ReturnsVoid || function.ReturnType.CanBeTypeArgument())
        && function.Parameters.All(IsBoxable);

    /// <summary>Whether the recorder gets the member. Any host may make a public method an endpoint.</summary>
    public static bool AreServedBy(IMethodSymbol function, Compilation compilation) =>
        Fit(function) && (function.IsPublic() || compilation.References(WebPackage));

    private static bool IsBoxable(IParameterSymbol parameter) =>
        parameter.RefKind == RefKind.None
        && parameter.Type.CanBeTypeArgument()
        && parameter.Type.Mentioned().All(type => type.TypeKind != TypeKind.TypeParameter);
}
