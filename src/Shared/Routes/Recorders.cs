using AuditGen.Shared.Text;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Shared.Routes;

/// <summary>
/// A recorder is the generated class that runs one marked method and writes its record. It lives in the assembly that
/// declares the method, where the method's settings and internal members are known, and every recorded route ends in
/// it.
/// </summary>
internal static class Recorders
{
    public const string Namespace = "AuditGen.Generated";

    /// <summary>The recorder's method. Other assemblies call it, so the name never changes.</summary>
    public const string Invoke = "Invoke";

    /// <summary>
    /// How the names of the classes of interceptors end. Their members' names begin with a recorder's.
    /// </summary>
    public const string Interceptors = "Interceptors";

    /// <summary>What follows the recorder's name in a member that maps a handler.</summary>
    public const string HandlerInfix = "__Handler";

    /// <summary>How the names of generated files end.</summary>
    public const string FileSuffix = ".AuditGen.g.cs";

    /// <summary>Projects built with a later release find recorders by this name, so it never changes.</summary>
    public static string NameOf(IMethodSymbol method)
    {
        var definition = method.Definition();
        var id = definition.IsNested() ? IdOfNested(definition) : definition.GetDocumentationCommentId();
        var hash = StableHash.Of($"{definition.ContainingAssembly?.Name}|{id}");
        return $"{definition.ContainingType.Name}_{definition.Name}_{hash}";
    }

    /// <summary>The name of the recorder that a member of a class of interceptors leads to.</summary>
    public static string NameIn(string member)
    {
        var infix = member.LastIndexOf(HandlerInfix, StringComparison.Ordinal);
        var isHandlers = infix >= 0 && member.Substring(infix + HandlerInfix.Length).All(char.IsDigit);
        return isHandlers ? member.Substring(0, infix) : member;
    }

    public static INamedTypeSymbol? Find(IMethodSymbol method) =>
        method.ContainingAssembly?.GetTypeByMetadataName($"{Namespace}.{NameOf(method)}");

    /// <summary>Whether the method has a recorder with that member, which this compilation may call.</summary>
    public static bool Offers(IMethodSymbol method, string member, Compilation compilation)
    {
        if (Find(method) is not { } recorder || recorder.GetMembers(member).IsEmpty)
        {
            return false;
        }

        return compilation.IsSymbolAccessibleWithin(recorder, compilation.Assembly)
            && !recorder.IsBehindAlias(compilation);
    }

    public static bool IsGeneratedByAuditGen(this SyntaxTree tree) =>
        tree.FilePath.EndsWith(FileSuffix, StringComparison.Ordinal);

    /// <summary>
    /// Its place among the type's nested functions that have attributes, which most edits leave as it is.
    /// </summary>
    private static string IdOfNested(IMethodSymbol function)
    {
        var own = function.DeclaringSyntaxReferences[0].GetSyntax();
        var position = function
            .ContainingType.DeclaringSyntaxReferences.SelectMany(part => part.GetSyntax().DescendantNodes())
            .OfType<AttributeListSyntax>()
            .Where(list => list.Parent is LambdaExpressionSyntax or LocalFunctionStatementSyntax)
            .TakeWhile(list => list.Parent != own)
            .Count();
        return $"{function.ContainingType.GetDocumentationCommentId()}#{position}";
    }
}
