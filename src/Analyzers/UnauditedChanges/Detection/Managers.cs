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
        file.ReceiverType(call).SelfAndBaseTypes().FirstOrDefault(IsManager)?.Name;

    /// <summary>The evidence of a manager's call, unless the method is marked, checked itself or excluded.</summary>
    public static Evidence? EvidenceOf(ChangeKind kind, ExpressionSyntax use, SourceFile file, string detail = "")
    {
        var isCheckedItself = file.SymbolOf(use) is IMethodSymbol method && !file.Targets.Of(method).IsEmpty;
        return isCheckedItself || file.IsExcluded(use)
            ? null
            : new(kind, $"calls {NameOf(use, file)}.{use.Name()}{detail}", use, Medium.Identity);
    }

    /// <summary>Whether the method belongs to one of the store interfaces that the managers call.</summary>
    public static bool Run(IMethodSymbol method)
    {
        var name = (method.ExplicitInterfaceImplementations.FirstOrDefault() ?? method).Name;
        return method.ContainingType.AllInterfaces.Any(contract =>
            IsStore(contract) && !contract.GetMembers(name).IsEmpty
        );
    }

    /// <summary>
    /// Whether the method is part of a manager's work. Its callers mostly know only the manager, and so they are the
    /// ones to report.
    /// </summary>
    public static bool Include(IMethodSymbol method) => AreOverriddenBy(method) || Run(method);

    private static bool AreOverriddenBy(IMethodSymbol method)
    {
        var original = method;
        while (original.OverriddenMethod is { } overridden)
        {
            original = overridden;
        }

        return method is { IsOverride: true, DeclaredAccessibility: Accessibility.Public }
            && IsManager(original.ContainingType);
    }

    private static bool IsManager(ITypeSymbol type) =>
        type is INamedTypeSymbol { Name: ApiNames.UserManager or ApiNames.RoleManager, Arity: > 0 };

    private static bool IsStore(INamedTypeSymbol contract) =>
        contract.Name.EndsWith("Store", StringComparison.Ordinal)
        && contract.ContainingNamespace.Is("Microsoft.AspNetCore.Identity");
}
