using AuditGen.Shared.Fields;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;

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

    /// <summary>
    /// Whether the recorder gets the member. Outside a web project, only what a host is likely to make an endpoint
    /// does. If it takes another method, that is an error in its build or at its start.
    /// </summary>
    public static bool AreServedBy(IMethodSymbol function, Compilation compilation)
    {
        if (!Fit(function))
        {
            return false;
        }

        return compilation.HasReference(WebPackage) || (function.IsPublic() && LooksLikeEndpoint(function));
    }

    private static bool LooksLikeEndpoint(IMethodSymbol method)
    {
        var owner = method.ContainingType;
        var family = owner.SelfAndBaseTypes().Concat(owner.AllInterfaces);
        if (method.IsStatic || family.Any(type => DispatchWords.Served.Overlaps(Words.Split(type.Name))))
        {
            return true;
        }

        var attributes = method
            .Parameters.Concat<ISymbol>([method, owner])
            .SelectMany(symbol => symbol.GetAttributes())
            .Select(attribute => attribute.AttributeClass);
        return method.MentionedTypes().Concat(attributes).Any(IsOfHttp);
    }

    private static bool IsOfHttp(ITypeSymbol? type) =>
        type?.ContainingNamespace?.ToString().Split('.')
            is ["Microsoft", "AspNetCore", "Http" or "Mvc" or "Authorization", ..];

    private static bool IsBoxable(IParameterSymbol parameter) =>
        parameter.RefKind == RefKind.None
        && parameter.Type.CanBeTypeArgument()
        && parameter.Type.Mentioned().All(type => type.TypeKind != TypeKind.TypeParameter);
}
