namespace AuditGen.Analyzers;

internal static class Functions
{
    /// <summary>Where the attribute is written; the symbol's own place if it is not in source.</summary>
    public static Location LocationOn(
        this AttributeData attribute,
        ISymbol symbol,
        CancellationToken cancellationToken
    ) =>
        attribute.ApplicationSyntaxReference?.GetSyntax(cancellationToken).GetLocation()
        ?? symbol.Locations.FirstOrDefault()
        ?? Location.None;

    /// <summary>Such as <c>Users.Grant</c>.</summary>
    public static string ShortName(this IMethodSymbol function) =>
        function.MethodKind switch
        {
            MethodKind.AnonymousFunction => "lambda",
            MethodKind.LocalFunction => function.Name,
            _ => $"{function.ContainingType.Name}.{NamedPart(function).Name}".TrimStart('.'),
        };

    private static ISymbol NamedPart(IMethodSymbol function) =>
        function.AssociatedSymbol ?? function.ExplicitInterfaceImplementations.FirstOrDefault() ?? function;
}
