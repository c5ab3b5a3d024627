using AuditGen.Shared.Marks;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Shared.Routes;

/// <summary>How a recorder, which is outside the method's type, gets to call it.</summary>
internal enum Access
{
    None,
    Direct,

    /// <summary>Through an internal method generated into the partial type.</summary>
    Bridge,

    /// <summary>Through <c>[UnsafeAccessor]</c>, which the runtime binds without reflection.</summary>
    Accessor,
}

internal static class MethodAccess
{
    public static Access Of(IMethodSymbol method, Compilation compilation)
    {
        if (method.IsNested())
        {
            return Access.None;
        }

        return method.DeclaredAccessibility switch
        {
            Accessibility.Public or Accessibility.Internal or Accessibility.ProtectedOrInternal => Access.Direct,
            _ => OfPrivate(method.ContainingType, method.IsGenericMethod, compilation),
        };
    }

    public static Access OfPrivate(INamedTypeSymbol owner, bool isGenericMethod, Compilation compilation)
    {
        if (owner.CanBeExtended())
        {
            return Access.Bridge;
        }

        // An accessor names its target's type in a parameter, and .NET 8 binds no generic one.
        var isBindable =
            !isGenericMethod && owner is { IsStatic: false, IsGenericType: false, TypeKind: not TypeKind.Interface };
        var coreLibrary = compilation.GetSpecialType(SpecialType.System_Object).ContainingAssembly;
        var accessor = coreLibrary?.GetTypeByMetadataName("System.Runtime.CompilerServices.UnsafeAccessorAttribute");
        return isBindable && accessor is not null ? Access.Accessor : Access.None;
    }

    /// <summary>
    /// The symbols of its <c>[Conditional]</c> attributes, one of which a file must define for its calls to count.
    /// </summary>
    public static IEnumerable<string> Conditions(this IMethodSymbol method) =>
        method
            .GetAttributes()
            .Where(attribute => attribute.AttributeClass.Is("System.Diagnostics", "ConditionalAttribute"))
            .Select(attribute => attribute.Text())
            .OfType<string>()
            .Where(SyntaxFacts.IsValidIdentifier);

    /// <summary>Whether generated code can add members to the type.</summary>
    public static bool CanBeExtended(this INamedTypeSymbol type) =>
        type.SelfAndContainingTypes()
            .All(candidate => !candidate.IsFileLocal && candidate.DeclaringSyntaxReferences.All(IsPartial));

    /// <summary>Whether code in other assemblies can call the method.</summary>
    public static bool IsPublic(this IMethodSymbol method) =>
        method.DeclaredAccessibility == Accessibility.Public
        && method
            .ContainingType.SelfAndContainingTypes()
            .All(type => type.DeclaredAccessibility == Accessibility.Public);

    // The class of top-level statements is partial without saying so.
    private static bool IsPartial(SyntaxReference declaration) =>
        declaration.GetSyntax() is not TypeDeclarationSyntax type || type.Modifiers.Any(SyntaxKind.PartialKeyword);
}
