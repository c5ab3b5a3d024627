using AuditGen.Shared;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Detection;

/// <summary>
/// Recognises Identity's managers. Their namespace is not asked, so that ASP.NET Identity 2 counts too.
/// </summary>
internal static class Managers
{
    /// <summary>The generic manager that the call is made on.</summary>
    public static string? NameOf(ExpressionSyntax call, SourceFile file) =>
        file.ReceiverType(call)
            .SelfAndBaseTypes()
            .FirstOrDefault(type =>
                type is INamedTypeSymbol { Name: ApiNames.UserManager or ApiNames.RoleManager, Arity: > 0 }
            )
            ?.Name;

    /// <summary>The evidence of a manager's call, unless the application overrides the method or excludes it.</summary>
    public static Evidence? EvidenceOf(ChangeKind kind, ExpressionSyntax use, SourceFile file, string detail = "")
    {
        var isCheckedItself = file.SymbolOf(use) is IMethodSymbol method && file.Targets.IsChecked(method);
        return isCheckedItself || file.IsExcluded(use)
            ? null
            : new(kind, $"calls {NameOf(use, file)}.{use.Name()}{detail}", use, Medium.Identity);
    }

    /// <summary>Whether the function is a method of one of the store interfaces that the managers call.</summary>
    public static bool Run(SyntaxNode function, SourceFile file) =>
        file.SymbolOfFunction(function) is { } method
        && method
            .ContainingType.AllInterfaces.Where(contract =>
                contract.ContainingNamespace.Is("Microsoft.AspNetCore.Identity")
            )
            .Any(store => !store.GetMembers(method.Name).IsEmpty);
}
