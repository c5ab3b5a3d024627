using AuditGen.Generator.Model;
using AuditGen.Shared;
using AuditGen.Shared.Text;

namespace AuditGen.Generator.Discovery;

/// <summary>
/// Symbols as generated code writes them: fully qualified, and without nullable annotations. Generated code is
/// nullable-oblivious, which matches any signature and compiles as any C# version; callers are still checked against
/// the marked method itself.
/// </summary>
internal static class CodeNames
{
    private static readonly SymbolDisplayFormat Namespace =
        SymbolDisplayFormat.FullyQualifiedFormat.WithGlobalNamespaceStyle(SymbolDisplayGlobalNamespaceStyle.Omitted);

    public static string Code(this ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);

    /// <summary>
    /// With <c>object</c> for <c>dynamic</c>, for where the latter is not allowed or would bind at run time.
    /// </summary>
    public static string StaticCode(this ITypeSymbol type) =>
        type.TypeKind == TypeKind.Dynamic ? "object" : type.Code();

    public static PartialType ToPartialType(this INamedTypeSymbol type)
    {
        var chain = type.SelfAndContainingTypes().Reverse().ToList();
        var @namespace = type.ContainingNamespace.IsGlobalNamespace
            ? null
            : type.ContainingNamespace.ToDisplayString(Namespace);
        var unbound = (type.IsGenericType ? type.ConstructUnboundGenericType() : type).Code();
        return new(@namespace, [.. chain.Select(Header)], unbound, $"{type.Name}.{StableHash.Of(unbound)}");
    }

    private static string Header(INamedTypeSymbol type)
    {
        var keyword = (type.IsRecord ? "record" : null, type.TypeKind) switch
        {
            (null, TypeKind.Struct) => "struct",
            (null, TypeKind.Interface) => "interface",
            (null, _) => "class",
            (_, TypeKind.Struct) => "record struct",
            _ => "record",
        };
        var generics = new Generics([.. type.TypeParameters.Select(WithVariance)], Constraints: "");
        return $"partial {keyword} {CodeText.Escape(type.Name)}{generics.List}";
    }

    private static string WithVariance(ITypeParameterSymbol parameter) =>
        parameter.Variance switch
        {
            VarianceKind.In => $"in {CodeText.Escape(parameter.Name)}",
            VarianceKind.Out => $"out {CodeText.Escape(parameter.Name)}",
            _ => CodeText.Escape(parameter.Name),
        };
}
