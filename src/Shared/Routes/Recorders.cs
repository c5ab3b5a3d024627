using AuditGen.Shared.Text;

namespace AuditGen.Shared.Routes;

/// <summary>
/// A recorder is the generated class that runs one marked method and writes its record. It lives in the assembly that declares the method,
/// where the method's settings and internal members are known, and every recorded route ends in it.
/// </summary>
internal static class Recorders
{
    public const string Namespace = "AuditGen.Generated";

    /// <summary>How the names of generated files end.</summary>
    public const string FileSuffix = ".AuditGen.g.cs";

    /// <summary>Projects built with a later release find recorders by this name, so it never changes.</summary>
    public static string NameOf(IMethodSymbol method)
    {
        var definition = method.Definition();
        var hash = StableHash.Of($"{definition.ContainingAssembly?.Name}|{definition.GetDocumentationCommentId()}");
        return $"{definition.ContainingType.Name}_{definition.Name}_{hash}";
    }

    public static INamedTypeSymbol? Find(IMethodSymbol method) =>
        method.ContainingAssembly?.GetTypeByMetadataName($"{Namespace}.{NameOf(method)}");

    /// <summary>Whether the method has a recorder that this compilation may call.</summary>
    public static bool IsCallable(IMethodSymbol method, Compilation compilation) =>
        Find(method) is { } recorder && compilation.IsSymbolAccessibleWithin(recorder, compilation.Assembly);

    public static bool IsGeneratedByAuditGen(this SyntaxTree tree) =>
        tree.FilePath.EndsWith(FileSuffix, StringComparison.Ordinal);
}
